using System.Text;

namespace Ranges.Files.Import;

/// <summary>
/// Reads piped text as a file. A parser gets each line as it comes; a table shows its layout only as a whole, so it is
/// gathered.
/// </summary>
internal sealed class PipedLines : ILineReader
{
    private const int MostBytes = 1 << 30;

    private readonly ImportJob _job;
    private readonly ParsedSource? _parsed;
    private byte[] _bytes = [];
    private int _count;

    public PipedLines(string name, ImportOptions options, IRowReader reader, IWorkMonitor? monitor)
    {
        _job = new ImportJob(name, options with { Encoding = Encoding.UTF8 }, reader, monitor, () => -1) { IsPiped = true };
        _parsed = options.Parser is null ? null : new ParsedSource(_job);
    }

    public void Read(string lines)
    {
        if (_parsed is not null)
        {
            foreach (string line in lines.Split(["\r\n", "\n", "\r"], StringSplitOptions.None))
                _parsed.Read(line);
            return;
        }

        long needed = _count + 1L + Encoding.UTF8.GetByteCount(lines);
        if (needed > MostBytes)
        {
            throw new RangeException(
                ErrorId.LimitExceeded,
                $"More than {Quote.Count(MostBytes)} bytes of lines were piped in.",
                "Read the file with -Path.");
        }

        if (needed > _bytes.Length)
            Array.Resize(ref _bytes, (int)Math.Min(2 * needed, MostBytes));
        _count += Encoding.UTF8.GetBytes(lines, 0, lines.Length, _bytes, _count);
        if (!lines.EndsWith("\n", StringComparison.Ordinal))
            _bytes[_count++] = (byte)'\n';
    }

    public void Complete()
    {
        if (_parsed is not null)
            _parsed.Complete();
        else if (_job.Options.Format == FileFormat.Xlsx)
            throw _job.Invalid("piped text is no workbook.", "Give the workbook in -Path.");
        else
            RangeFile.ReadText(new MemoryStream(_bytes, 0, _count), _job.Options.Format, _job);
        _job.Reader.Complete();
    }
}
