using System.Runtime.CompilerServices;

namespace Ranges.Files.Import.Blocks;

/// <summary>Text that has been read ahead, followed by what has not.</summary>
internal sealed class JoinedText(ArraySegment<char>[] parts, DecodingReader? rest) : TextReader
{
    private int _part;
    private int _at;

    /// <summary>Reads the next line, without its line end, into a buffer. False at the end of the text.</summary>
    [MethodImpl(Runtime.Inline)]
    public bool TryReadLine(TextBuffer line, long number)
    {
        line.Length = 0;
        return (_part < parts.Length && TryReadWholeLine(line)) || (rest?.TryFinishLine(line, number) ?? line.Length > 0);
    }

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

    /// <summary>False if the parts end before the line does.</summary>
    [MethodImpl(Runtime.Hot)]
    private bool TryReadWholeLine(TextBuffer line)
    {
        for (; _part < parts.Length; (_part, _at) = (_part + 1, 0))
        {
            ReadOnlySpan<char> left = parts[_part].AsSpan(_at);
            int end = left.IndexOf('\n');
            line.Append(end < 0 ? left : left.Slice(0, end));
            if (end < 0)
                continue;
            _at += end + 1;
            line.Length -= Runtime.Bit(line.Length > 0 && line.Array[line.Length - 1] == '\r');
            return true;
        }

        return false;
    }
}
