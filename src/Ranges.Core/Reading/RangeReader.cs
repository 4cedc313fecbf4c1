using System.Runtime.CompilerServices;
using Ranges.Reading.Doubts;

namespace Ranges.Reading;

/// <summary>
/// The one reader: it turns the rows of one source into runs for a sink. Rows go straight through, except while the
/// kind is unknown or a value waits for a later one to show how it is written; then they are held, in order.
/// </summary>
internal sealed class RangeReader : IRowReader
{
    private readonly ReadSession _session;
    private readonly SourceOptions _source;
    private readonly IRowSink _sink;
    private readonly RowParser _parser;
    private readonly ObjectRow _objectRow;
    private readonly Queue<HeldRow> _held = [];
    private List<Doubt>? _doubts;
    private object? _shape;
    private ColumnChoice _columns = ColumnChoice.None;
    private long _objects;

    /// <summary>Scripts test rows one at a time, so one blank row alone does not show a wrong column.</summary>
    private long _blankProbes;
    private bool _isWaiting;
    private bool _isComplete;
    private bool _sawContent;
    private (string Place, Column? Column)? _firstBlank;

    public RangeReader(ReadSession session, SourceOptions source, IRowSink sink)
    {
        (_session, _source, _sink) = (session, source, sink);
        var state = new ParseState(session.Options.Text)
        {
            IsArgument = source.IsArgument,
            IsProbe = source.IsProbe,
            IsBounds = source.IsBounds,
            KindWasInferred = session.KindWasInferred,
            Warn = session.WarnOnce,
            Networks = source.Networks,
        };
        _parser = new RowParser(state, session.Options.Text.EndExclusive && source.TakesEndExclusive);
        _objectRow = new ObjectRow(source.Name);
    }

    public ColumnChoice Choice => _source.Columns;

    public RangeKind? KindOf(string text) => _session.KindOf(text);

    public void ReadAll(object? argument)
    {
        object? value = ObjectModel.Current.Unwrap(argument);
        if (_source is { IsArgument: true, IsProbe: false })
            FileNames.Refuse(_source.Name, value, _session.Kind);
        if (value is not RangeMap && ObjectModel.ItemsOf(value) is null or object[] { Length: 1 })
            _objects = -1;
        Read(argument);
        Complete();
    }

    [MethodImpl(Runtime.Hot)]
    public void Read(object? input)
    {
        object? value = ObjectModel.Current.Unwrap(input);
        if ((value is Array || value?.GetType() != (Type?)_objectRow.Shape)
            && (value is RangeMap { HasKeys: false } map ? map.GetEntries() : ObjectModel.ItemsOf(value)) is { } items)
        {
            foreach (object? item in items)
                Read(item);
            return;
        }

        ReadOne(input, value);
    }

    /// <summary>Reads an object as one row, even if it is a collection.</summary>
    [MethodImpl(Runtime.Hot)]
    public void ReadOne(object? input, object? value)
    {
        _objectRow.Load(value is null ? null : input, value, ++_objects);
        if ((_objects & 0xFFFF) == 0xFFFF)
            _session.Monitor?.Pulse("Reading ranges");
        Read(_objectRow);
    }

    [MethodImpl(Runtime.Hot)]
    public void Read(Row row)
    {
        if (row.Shape != _shape && !TryBind(row))
            return;
        if (_held.Count > 0 || _session.Kind is null)
        {
            Hold(row);
            return;
        }

        bool parsed = _parser.TryParse(_session.Kind, row, _columns);
        if (_parser.LacksColumn && Rebind(row))
            parsed = _parser.TryParse(_session.Kind, row, _columns);
        if (parsed)
            Pass(row, _columns);
        else if (_parser.State.Fault!.IsUnsettled)
            Hold(row);
        else
            Reject(row);
    }

    public void Complete()
    {
        _isComplete = true;
        if (_session.Kind is not null || _held.Count == 0)
            Release();
    }

    /// <summary>Passes on the held rows, as far as they can be read by now.</summary>
    public void Release()
    {
        _parser.State.KindWasInferred = _session.KindWasInferred;
        while (_held.Count > 0)
        {
            HeldRow row = _held.Peek();
            bool parsed = _parser.TryParse(_session.Kind, row, row.Columns);
            if (!parsed && _parser.State.Fault!.IsUnsettled)
            {
                if (!_isWaiting)
                {
                    _isWaiting = true;
                    foreach (HeldRow later in _held)
                        Survey(later);
                    continue;
                }

                if (!_isComplete && _held.Count < Limits.HeldRows)
                    return;
            }

            _held.Dequeue();
            if (parsed)
                Pass(row, row.Columns);
            else
                Reject(row);
        }

        _isWaiting = false;
        for (int i = 0; _isComplete && i < _doubts?.Count; i++)
        {
            if (_doubts[i].Conclude() is { } warning)
                _session.WarnOnce(_doubts[i].GetType().Name, warning);
        }

        if (_isComplete && !_sawContent && _firstBlank is var (place, column))
        {
            throw column is null
                ? Arguments.IsNull(_source.Name)
                : new RangeException(
                    ErrorId.ColumnNotFound,
                    $"{place}: the column {Quote.Of(column.Name)} is blank here and in every other row.",
                    "Check that it is the right column, and that its values were loaded.");
        }
    }

    private bool TryBind(Row row)
    {
        try
        {
            // A null among piped rows has no columns to look for.
            _columns = row is { IsValue: true, Source: null } ? ColumnChoice.None : ColumnFinder.Bind(row, _source.Columns);
            _shape = row.Shape;
            return true;
        }
        catch (RangeException error) when (_source.OnBadRow is not null)
        {
            _source.OnBadRow(error);
            return false;
        }
    }

    /// <summary>Objects of one type need not have the same properties. If this one has none that will do, the old columns stay.</summary>
    private bool Rebind(Row row)
    {
        try
        {
            ColumnChoice columns = ColumnFinder.Bind(row, _source.Columns);
            bool isOnlyStart = columns.Text is not null && columns.Text.Name == _columns.Start?.Name;
            _columns = isOnlyStart ? _columns : columns;
            return !isOnlyStart;
        }
        catch (RangeException)
        {
            return false;
        }
    }

    private void Hold(Row row)
    {
        var held = new HeldRow(row, _columns);
        if (held.LacksColumn && Rebind(row))
            held = new HeldRow(row, _columns);
        _held.Enqueue(held);
        if (_session.Kind is null)
        {
            _session.Observe(held, _source.IsBounds);
            return;
        }

        Survey(held);
        Release();
    }

    /// <summary>Reads a row only for what it shows about how dates and numbers are written.</summary>
    private void Survey(HeldRow row)
    {
        _parser.State.IsSurveying = true;
        _parser.TryParse(_session.Kind, row, row.Columns);
        _parser.State.IsSurveying = false;
    }

    [MethodImpl(Runtime.Inline)]
    private void Pass(Row row, ColumnChoice columns)
    {
        if (!_sawContent || _parser.HasBlankEnd)
            Note(row, columns);
        if (_doubts is not { Count: 0 })
            Weigh(row);
        _sink.Accept(row, _parser);
    }

    private void Weigh(Row row)
    {
        if (_doubts is null && row.IsValue && _parser.IsBlank)
            return;
        _doubts ??= Doubt.About(row, _parser, _session, _source);
        for (int i = _doubts.Count - 1; i >= 0; i--)
        {
            string? warning = _parser.IsBlank ? _doubts[i].ObserveBlank(row) : _doubts[i].Observe(row, _parser);
            if (warning is not null)
                _session.WarnOnce(_doubts[i].GetType().Name, warning);
            if (warning is not null || _doubts[i].IsOver)
                _doubts.RemoveAt(i);
        }
    }

    private void Note(Row row, ColumnChoice columns)
    {
        if (_parser.HasBlankEnd)
        {
            _session.WarnOnce(
                "BlankEnd",
                $"{row.Place}: {Quote.Of((columns.End ?? columns.Size)!.Name)} is blank, so the start was read as one value. "
                    + "So were any later rows like it.");
        }

        if (!_parser.IsBlank || columns.Kind is not null || (!columns.NamesRange && (row.Source is not null || _source.IsProbe)))
            _sawContent = true;
        else if (!_source.IsProbe || ++_blankProbes > 1)
            _firstBlank ??= (row.Place, columns.Text ?? columns.Start);
    }

    private void Reject(Row row)
    {
        _sawContent = true;
        Fault fault = _parser.State.Fault!;
        string place = _parser.FaultColumn is not { Compute: null } column ? row.Place
            : row.Place.Length == 0 ? column.Name
            : $"{row.Place}, column {Quote.Of(column.Name)}";
        if (_session.Options.SkipInvalid && !_source.IsBounds)
            _session.NoteSkipped(fault.Describe(place));
        else if (_source.OnBadRow is not null)
            _source.OnBadRow(fault.ToException(place, row.Source));
        else
            throw fault.ToException(place, row.Source);
    }
}
