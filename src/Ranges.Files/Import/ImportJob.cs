namespace Ranges.Files.Import;

/// <summary>The reading of one file: where its rows go, and how its errors and progress are told.</summary>
internal sealed class ImportJob(
    string name, ImportOptions options, IRowReader reader, IWorkMonitor? monitor, Func<double> fractionRead)
{
    private int _rows;
    private bool _sawTotal;

    /// <summary>The file as errors call it.</summary>
    public string Name { get; } = Quote.Printable(name);

    /// <summary>Whether the text comes through the pipeline, and so has no encoding of its own.</summary>
    public bool IsPiped { get; init; }

    public ImportOptions Options => options;

    public IRowReader Reader => reader;

    public IWorkMonitor? Monitor => monitor;

    /// <summary>While this is set, an exception is the user's wish to stop, and no fault of the file.</summary>
    public bool IsPulsing { get; private set; }

    public string PlaceOf(long row) => $"{Name}, row {row}";

    public void Read(Row row)
    {
        if ((++_rows & 0x3FFF) == 0)
            Pulse();
        reader.Read(row);
    }

    /// <summary>A row of sums reads as a range like any other. It is kept, since Total may as well be someone's name.</summary>
    public void WarnIfTotal(ReadOnlySpan<char> firstCell, long row)
    {
        if (_sawTotal || !Lines.IsTotal(firstCell))
            return;
        _sawTotal = true;
        monitor?.Warn($"{PlaceOf(row)} starts with {Quote.Of(firstCell.Trim())}, and was read like any other row. If it holds sums, remove it.");
    }

    /// <summary>Says under -Verbose what was found out about the file.</summary>
    public void Tell(string fact)
    {
        if (monitor is { IsVerbose: true })
            monitor.Verbose($"{Name}: {fact}");
    }

    /// <summary>Warns of the options for tables that were given for a file which is read as something else.</summary>
    public void WarnOfTableOptions(string readAs, bool usesFormat = true)
    {
        (string Name, bool IsGiven)[] all =
            [("-Delimiter", options.Delimiter is not null), ("-NoHeader", options.NoHeader), ("The format", !usesFormat && options.Format != FileFormat.Auto)];
        foreach (var (option, _) in all.Where(option => option.IsGiven))
            monitor?.Warn($"{option} has no effect on {Name}, which is read {readAs}.");
    }

    public void Pulse()
    {
        IsPulsing = true;
        monitor?.Pulse($"Reading {Name}", fractionRead());
        IsPulsing = false;
    }

    public RangeException Invalid(string problem, string advice, long row = 0, Exception? inner = null) =>
        new(ErrorId.InvalidFile, $"{(row > 0 ? PlaceOf(row) : Name)}: {problem}", advice, inner);
}
