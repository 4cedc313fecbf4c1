using Ranges.Reading.Sinks;

namespace Ranges.Reading;

/// <summary>All the input of one call. Its sources share one kind, and each warning is given once.</summary>
internal sealed class ReadSession(ReadOptions options, IWorkMonitor? monitor = null)
{
    private const int SkippedShown = 3;

    private readonly List<RangeReader> _readers = [];
    private readonly HashSet<string> _warned = [];
    private readonly List<string> _skipped = [];
    private Dictionary<Column, Func<RangeException>?>? _columns;
    private KindPoll? _poll;
    private int _polled;
    private long _skippedCount;

    public ReadOptions Options => options;

    public IWorkMonitor? Monitor => monitor;

    /// <summary>Null until it is known; readers hold their rows until then.</summary>
    public RangeKind? Kind { get; private set; } = options.Kind;

    public bool KindWasInferred { get; private set; }

    /// <summary>Where the call looks, if it says so. It is read before the rows.</summary>
    public SetSink? Within { get; set; }

    /// <summary>Null if the call has no option that could go unused.</summary>
    public UnusedOptions? Unused { get; set; }

    private KindPoll Poll => _poll ??= new KindPoll(options.Text);

    /// <summary>Takes the kind of a set, range or map among the arguments, unless it is known.</summary>
    public void Offer(object? argument)
    {
        object? value = ObjectModel.Current.Unwrap(argument);
        if (Kind is null && KindPoll.KindOf(value is object[] { Length: > 0 } items ? ObjectModel.Current.Unwrap(items[0]) : value) is { } kind)
            Settle(kind);
    }

    /// <summary>Sets the kind, which must agree with any that is known.</summary>
    public void Require(RangeKind kind) => Settle(KindCatalog.Unify(Kind, kind));

    public RangeReader Open(SourceOptions source, IRowSink sink)
    {
        var reader = new RangeReader(this, source, sink);
        if (Kind is null)
            _readers.Add(reader);
        return reader;
    }

    /// <summary>Decides the kind from the rows so far, and lets the readers pass on what they hold.</summary>
    /// <param name="mayWait">Whether cells such as Any, which suit every kind, may go on waiting for one that shows it.</param>
    public void Settle(bool mayWait = false)
    {
        if (Kind is not null || (mayWait && Poll.HasOnlyWords))
            return;
        RangeKind? kind = Poll.Decide();
        KindWasInferred = kind is not null && Poll.Certain is null;
        Settle(kind);
    }

    /// <summary>Ends all input. Every reader must have been completed.</summary>
    public void Finish()
    {
        Settle();
        if (_columns?.Values.FirstOrDefault(missing => missing is not null) is { } error)
            throw error();
        foreach (string warning in Unused?.Warnings() ?? [])
            WarnOnce(warning, warning);
        if (_skippedCount > 0)
        {
            WarnOnce(
                "Skipped",
                $"{Quote.Count(_skippedCount)} bad {(_skippedCount == 1 ? "row was" : "rows were")} left out:"
                    + $"{string.Concat(_skipped.Select(row => Environment.NewLine + "  " + row))}");
        }
    }

    /// <summary>See <see cref="IRowReader.KindOf"/>. Any word could be a label, so there it must also look like a value.</summary>
    public RangeKind? KindOf(string text)
    {
        text = text.Trim();
        if (text.Trim(',', ';').Length == 0)
            return null;
        if (Kind is null or LabelKind)
        {
            return (Poll.Guess(text, isOneValue: true) ?? Poll.Guess(text, isOneValue: false)) is { } looks
                ? Kind ?? looks
                : null;
        }

        var state = new ParseState(options.Text) { IsSurveying = true, IsOneValue = true };
        return Kind.TryParse(text.AsSpan(), state, out _) || ListParser.TryParse(Kind, text.AsSpan(), state) ? Kind : null;
    }

    /// <summary>Notes that some row has a column.</summary>
    public void Found(Column column) => (_columns ??= [])[column] = null;

    /// <summary>Notes that one source lacks a column, which is an error in the end unless another has it.</summary>
    public void Expect(Column column, Func<RangeException> missing)
    {
        if (!(_columns ??= []).ContainsKey(column))
            _columns.Add(column, missing);
    }

    public void WarnOnce(string topic, string message)
    {
        if (_warned.Add(topic))
            monitor?.Warn(message);
    }

    public void NoteSkipped(string description)
    {
        if (_skippedCount++ < SkippedShown)
            _skipped.Add(description);
    }

    /// <summary>Counts a held row towards the kind.</summary>
    public void Observe(HeldRow row, bool isBounds)
    {
        Poll.Observe(row, isBounds);
        if (++_polled % Limits.KindSample == 0 || Poll.Certain is not null)
            Settle(mayWait: _polled < Limits.HeldRows);
    }

    private void Settle(RangeKind? kind)
    {
        Kind = kind;
        foreach (RangeReader reader in _readers.ToArray())
            reader.Release();
        if (kind is not null)
            _readers.Clear();
    }
}
