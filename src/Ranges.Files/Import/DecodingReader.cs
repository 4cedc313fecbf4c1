using System.Runtime.CompilerServices;
using System.Text;

namespace Ranges.Files.Import;

/// <summary>The one place where bytes become text. It finds the encoding, and turns a lone CR into LF.</summary>
internal sealed class DecodingReader : TextReader
{
    private const int BlockSize = 1 << 16;
    private const int LongestSample = 1 << 21;

    private readonly Stream _stream;
    private readonly ImportJob _job;
    private readonly Decoder _decoder;
    private readonly WesternFallback _western = new();
    private readonly byte[] _bytes = new byte[BlockSize];
    private char[] _chars = new char[BlockSize + 16];
    private int _at;
    private int _count;
    private bool _holdsReturn;
    private bool _isAtEnd;
    private bool _hasWarned;
    private bool _hasFallenBack;

    public DecodingReader(Stream stream, ImportJob job)
    {
        (_stream, _job) = (stream, job);
        int count = ReadBlock();
        var (marked, markLength) = FromMark(_bytes.AsSpan(0, count));
        Encoding? encoding = marked ?? job.Options.Encoding ?? FromZeros(_bytes.AsSpan(0, Math.Min(count, 512)));
        if (marked is not null && job.Options.Encoding is { } stated && stated.CodePage != marked.CodePage)
            job.Monitor?.Warn($"-Encoding has no effect on {job.Name}, whose byte-order mark says that it is {marked.WebName}.");
        if (marked is null && encoding is UnicodeEncoding or UTF32Encoding && count > 0
            && _bytes.AsSpan(0, count).IndexOf((byte)0) < 0)
        {
            throw job.Invalid(
                $"it is not {encoding.WebName}, in which every digit has a zero byte.",
                "Leave out -Encoding, or name the right one.");
        }

        _decoder = (encoding is null or UTF8Encoding ? Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, _western) : encoding).GetDecoder();
        Decode(markLength, count - markLength);
        Sample = ReadSample();
        SampleIsAll = _isAtEnd;
        string remark = marked is not null ? ", by its mark" : _hasFallenBack ? ", with bytes read as windows-1252" : "";
        if (!job.IsPiped)
            job.Tell($"encoding {encoding?.WebName ?? "utf-8"}{remark}.");
        if (Characters.Count(Sample.AsSpan(), '\0') > Math.Max(Sample.Length / 4, 1))
            throw job.Invalid("it is not a text file.", "Check that it is the right file, or name its encoding with -Encoding.");
    }

    /// <summary>The start of the text, to judge its layout by. Reading starts there too.</summary>
    public string Sample { get; }

    public bool SampleIsAll { get; }

    /// <summary>Passes over a part of the sample.</summary>
    public void Skip(int count) => _at += count;

    public override int Read(char[] buffer, int index, int count)
    {
        int done = 0;
        for (int part; done < count && HasMore(); done += part, _at += part)
        {
            part = Math.Min(count - done, _count - _at);
            Array.Copy(_chars, _at, buffer, index + done, part);
        }

        return done;
    }

    /// <summary>Reads the next line, without its line end, into a buffer. False at the end of the text.</summary>
    [MethodImpl(Runtime.Inline)]
    public bool TryReadLine(TextBuffer line, long number)
    {
        line.Length = 0;
        return TryFinishLine(line, number);
    }

    /// <summary>The same for a line whose start may be in the buffer already.</summary>
    [MethodImpl(Runtime.Hot)]
    public bool TryFinishLine(TextBuffer line, long number)
    {
        if (!HasMore())
            return line.Length > 0;
        int end;
        do
        {
            var rest = new ReadOnlySpan<char>(_chars, _at, _count - _at);
            end = rest.IndexOf('\n');
            line.Append(end < 0 ? rest : rest.Slice(0, end));
            _at += end < 0 ? rest.Length : end + 1;
            if (line.Length > FileLimits.LineLength)
                throw FileLimits.LineTooLong(_job.PlaceOf(number));
        }
        while (end < 0 && HasMore());

        if (line.Length > 0 && line.Array[line.Length - 1] == '\r')
            line.Length--;
        return true;
    }

    private static (Encoding?, int) FromMark(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0xFF, 0xFE, ..] => (Utf16(bigEndian: false), 2),
        [0xFE, 0xFF, ..] => (Utf16(bigEndian: true), 2),
        _ => (null, 0),
    };

    /// <summary>Digits and punctuation in UTF-16 have a zero in every other byte.</summary>
    private static UnicodeEncoding? FromZeros(ReadOnlySpan<byte> start)
    {
        int even = 0, odd = 0;
        for (int at = 0; at + 1 < start.Length; at += 2)
            (even, odd) = (even + (start[at] == 0 ? 1 : 0), odd + (start[at + 1] == 0 ? 1 : 0));
        return Math.Abs(even - odd) > start.Length / 6 ? Utf16(bigEndian: even > odd) : null;
    }

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    /// <summary>The first block, or more where comments or long lines leave too few rows in it.</summary>
    private string ReadSample()
    {
        string sample = new(_chars, 0, _count);
        while (!_isAtEnd && sample.Length < LongestSample && !Lines.HasContent(sample.AsSpan(), count: 3))
        {
            Decode(0, ReadBlock());
            sample += new string(_chars, 0, _count);
        }

        if (sample.Length > _chars.Length)
            _chars = new char[sample.Length];
        sample.CopyTo(0, _chars, 0, _count = sample.Length);
        return sample;
    }

    [MethodImpl(Runtime.Inline)]
    private bool HasMore()
    {
        while (_at == _count && !_isAtEnd)
            Decode(0, ReadBlock());
        return _at < _count;
    }

    private int ReadBlock()
    {
        int count = 0;
        try
        {
            for (int read = 1; read > 0 && count < BlockSize; count += read)
                read = _stream.Read(_bytes, count, BlockSize - count);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw _job.Invalid($"reading failed: {error.Message}", "Check the file and its disk.", inner: error);
        }

        _isAtEnd = count < BlockSize;
        return count;
    }

    [MethodImpl(Runtime.Hot)]
    private void Decode(int offset, int count)
    {
        (_at, _count, _chars[0]) = (0, _holdsReturn ? 1 : 0, '\r');
        try
        {
            _count += _decoder.GetChars(_bytes, offset, count, _chars, _count, flush: _isAtEnd);
        }
        catch (DecoderFallbackException error)
        {
            throw _job.Invalid(
                "its text is cut short, or is not in the encoding it seems to have.",
                "Copy it again, or name its encoding with -Encoding.",
                inner: error);
        }

        // Only the next block shows whether a CR at the end of this one stands alone.
        _holdsReturn = !_isAtEnd && _count > 0 && _chars[_count - 1] == '\r';
        _count -= _holdsReturn ? 1 : 0;
        for (Span<char> rest = _chars.AsSpan(0, _count); rest.IndexOf('\r') is >= 0 and int at; rest = rest.Slice(at + 1))
        {
            if (at + 1 == rest.Length || rest[at + 1] != '\n')
                rest[at] = '\n';
        }

        if (_western.WasUsed && !_hasWarned)
            WarnIfNotWestern(offset, count);
    }

    /// <summary>Western words seldom have four accented letters in a row; words in other code pages have nothing else.</summary>
    private void WarnIfNotWestern(int offset, int count)
    {
        (_western.WasUsed, _hasFallenBack) = (false, true);
        for (int at = offset, high = 0; at < offset + count && !_hasWarned; at++)
        {
            high = _bytes[at] >= 0x80 ? high + 1 : 0;
            _hasWarned = high >= 4;
        }

        if (_hasWarned)
        {
            _job.Monitor?.Warn($"{_job.Name} is not valid UTF-8, and does not look like Windows-1252, as which it was read. "
                + "If its text is garbled, name its code page with -Encoding.");
        }
    }
}
