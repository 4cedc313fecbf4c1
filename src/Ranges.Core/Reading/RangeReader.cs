using System.Runtime.CompilerServices;
using Ranges.Reading.Checks;

namespace Ranges.Reading;

/// <summary>
/// The one reader. It takes the rows of one source through its stages: the binder chooses their cells, they wait if
/// they must, the parser makes runs of them, and the checks see each on its way to the sink.
/// </summary>
internal sealed class RangeReader : RowReader
{
    private readonly ReadSession _session;
    private readonly ColumnBinder _binder;
    private readonly RowParser _parser;
    private readonly WaitingRoom _waiting;
    private readonly RowChecks _checks;
    private readonly IRowSink _sink;
    private bool _isComplete;

    public RangeReader(ReadSession session, SourceOptions source, IRowSink sink)
        : base(source, session.Monitor)
    {
        (_session, _sink) = (session, sink);
        _binder = new ColumnBinder(session, source);
        _parser = new RowParser(session, source);
        _waiting = new WaitingRoom(_parser);
        _checks = new RowChecks(session, source);
    }

    public IRowSink Sink => _sink;

    /// <summary>Whether a plain row would now go straight to the sink, with no stage having anything to do.</summary>
    public bool IsSteady => _waiting.IsEmpty && !_checks.WatchesFilledRows;

    public override RangeKind? KindOf(string text) => _session.KindOf(text);

    public override void ReadAll(object? argument)
    {
        if (Source is { IsArgument: true, IsProbe: false })
            FileNames.Refuse(Source.Name, ObjectModel.Current.Unwrap(argument), _session.Kind);
        base.ReadAll(argument);
    }

    [MethodImpl(Runtime.Hot)]
    public override void Read(Row row)
    {
        if (_binder.Known(row) is not { } columns)
            ReadAnew(row, misfit: null);
        else if (!TryTake(row, columns, mustFit: true))
            ReadAnew(row, columns);
    }

    /// <summary>Null unless rows like this one can be read as <see cref="PlainRows"/>.</summary>
    public PlainCells? PlainCellsOf(Row row)
    {
        if (_sink is not IPlainRowSink sink || _session.Kind is not { } kind || !_parser.AllowsPlain)
            return null;
        return _binder.Known(row) switch
        {
            { HasCompanions: true } or { Mask: not null } => null,
            { Text.IsStored: true } list => new PlainCells(kind, list.Text.Index, -1, list.Kind?.Index ?? -1, !sink.CutsLines),
            { Start.IsStored: true, End.IsStored: true } ends => new PlainCells(
                kind, ends.Start.Index, ends.End.Index, ends.Kind?.Index ?? -1, !sink.CutsLines),
            _ => null,
        };
    }

    /// <summary>Returns how many of the first rows were taken, which is none unless the reader is steady.</summary>
    public int Read(in PlainRows rows)
    {
        int taken = IsSteady ? ((IPlainRowSink)_sink).Accept(rows) : 0;
        _checks.Count(taken);
        return taken;
    }

    public override void Complete()
    {
        _binder.Complete();
        _isComplete = true;
        if (_session.Kind is not null || _waiting.IsEmpty)
            Release();
    }

    /// <summary>Passes on the waiting rows, as far as they can be read by now.</summary>
    public void Release()
    {
        while (_waiting.TryRelease(_isComplete, out HeldRow row, out ParsedRow parsed))
            Pass(row, parsed);
        if (_isComplete)
            _checks.Conclude();
    }

    /// <summary>Reads a row whose columns are not known yet, or are not those of the row before.</summary>
    private void ReadAnew(Row row, ColumnChoice? misfit)
    {
        if (misfit is null && _binder.TryBind(row, out misfit) && (misfit is null || TryTake(row, misfit, mustFit: true)))
            return;
        foreach (var (part, columns) in _binder.Refit(row, misfit))
            TryTake(part, columns, mustFit: false);
    }

    /// <summary>False, with nothing done, for a row that must fit the columns and does not.</summary>
    [MethodImpl(Runtime.Inline)]
    private bool TryTake(Row row, ColumnChoice columns, bool mustFit)
    {
        if (!_waiting.IsEmpty || _session.Kind is null)
            return TryHold(row, columns, mustFit);
        ParsedRow parsed = _parser.Parse(row, columns);
        if (mustFit && parsed.IsMisfit)
            return false;
        if (parsed.Fault is { Cause.IsUnsettled: true })
            return TryHold(row, columns, mustFit: false);
        Pass(row, parsed);
        return true;
    }

    private bool TryHold(Row row, ColumnChoice columns, bool mustFit)
    {
        var held = new HeldRow(row, columns);
        if (mustFit && held.IsMisfit)
            return false;
        _waiting.Add(held);
        if (_session.Kind is null)
        {
            _session.Observe(held, Source.IsBounds);
            return true;
        }

        _parser.Survey(held);
        Release();
        return true;
    }

    [MethodImpl(Runtime.Inline)]
    private void Pass(Row row, in ParsedRow parsed)
    {
        _checks.Observe(row, parsed);
        if (parsed.Fault is null)
            _sink.Accept(row, parsed);
        else
            Reject(row, parsed.Fault);
    }

    private void Reject(Row row, RowFault fault)
    {
        if (_session.Options.SkipInvalid && !Source.IsBounds)
            _session.NoteSkipped(fault.Cause.Describe(fault.PlaceIn(row)));
        else
            Source.Refuse(fault.Cause.ToException(fault.PlaceIn(row), row.Source));
    }
}
