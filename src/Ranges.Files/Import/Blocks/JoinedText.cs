namespace Ranges.Files.Import.Blocks;

/// <summary>Text that has been read ahead, followed by what has not.</summary>
internal sealed class JoinedText(ArraySegment<char>[] parts, TextReader? rest) : TextReader
{
    private int _part;
    private int _at;

    public override int Read(char[] buffer, int index, int count)
    {
        int done = 0;
        while (done < count && _part < parts.Length)
        {
            int length = Math.Min(count - done, parts[_part].Count - _at);
            parts[_part].AsSpan(_at, length).CopyTo(buffer.AsSpan(index + done));
            (done, _at) = (done + length, _at + length);
            if (_at == parts[_part].Count)
                (_part, _at) = (_part + 1, 0);
        }

        return done + (rest?.Read(buffer, index + done, count - done) ?? 0);
    }
}
