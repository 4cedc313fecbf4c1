using System.Numerics;
using System.Runtime.CompilerServices;
using Ranges.Lists;
using Ranges.Sets;

namespace Ranges.Reading;

/// <summary>Turns the cells of one row into runs, and holds them until the next row.</summary>
internal sealed class RowParser(ParseState state, bool endExclusive)
{
    private string? _group;
    private string? _extra;

    public ParseState State => state;

    /// <summary>The row's ranges, unless it is a whole set.</summary>
    public ReadOnlySpan<Run> Runs => state.Runs.Span;

    /// <summary>The set that the row is or holds, which is not copied run by run.</summary>
    public SetContent? Set { get; private set; }

    public bool IsBlank { get; private set; }

    public object? Group { get; private set; }

    public object? Extra { get; private set; }

    /// <summary>The columns that the row was read by.</summary>
    public ColumnChoice Columns { get; private set; } = ColumnChoice.None;

    /// <summary>The row's strand and flags.</summary>
    public Tag Tag { get; private set; }

    /// <summary>The column that the state's fault is about.</summary>
    public Column? FaultColumn { get; private set; }

    /// <summary>Whether the row lacked a column, and so may be of another shape than the one before.</summary>
    public bool LacksColumn { get; private set; }

    public bool HasBlankEnd { get; private set; }

    /// <summary>The row's ranges, those of a whole set included.</summary>
    public IEnumerable<Run> AllRuns() => Set is null ? Runs.ToArray() : Set.Runs();

    /// <summary>The kind may be null only for a row that is blank.</summary>
    [MethodImpl(Runtime.Hot)]
    public bool TryParse(RangeKind? kind, Row row, ColumnChoice columns)
    {
        state.Runs.Clear();
        state.Fault = null;
        state.PartedThousands = null;
        state.EndExclusive = endExclusive && columns.Kind is null;
        (Set, Tag, IsBlank, LacksColumn, HasBlankEnd) = (null, default, false, false, false);
        if (!ReferenceEquals(columns, Columns))
            (Columns, Group, Extra) = (columns, null, null);
        if (columns.Kind is not null && !HasKind(kind, row, columns.Kind))
            return false;
        bool parsed = columns.Start is not null ? TryParseEnds(kind, row, columns)
            : columns.Text is null ? TryParseList(kind!, new Cell(row.Value), null)
            : TryGet(row, columns.Text, out Cell text) && TryParseList(kind!, text, columns.Text);
        return parsed && ((columns.Group is null && columns.Extra is null && columns.Strand is null) || TryReadCompanions(row, columns));
    }

    /// <summary>The same string as for the row before where the text is the same, so that it is not made again.</summary>
    private static object? Reuse(Cell cell, ref string? last) =>
        cell.Native ?? (last is not null && cell.Text.SequenceEqual(last.AsSpan()) ? last : last = cell.Text.ToString());

    [MethodImpl(Runtime.Inline)]
    private bool TryGet(Row row, Column column, out Cell cell) => row.TryGet(column, out cell) || Lack(column);

    private bool Lack(Column column)
    {
        (LacksColumn, FaultColumn) = (true, null);
        return state.Fail(ErrorId.ColumnNotFound, $"there is no column {Quote.Of(column.Name)}.", "Give every row the same columns.");
    }

    private bool HasKind(RangeKind? kind, Row row, Column column)
    {
        if (!TryGet(row, column, out Cell name))
            return false;
        if (name.IsBlank || (kind is not null && Characters.Is(name.Text, kind.Name)))
            return true;
        FaultColumn = column;
        return state.Fail(
            ErrorId.KindMismatch,
            $"its kind is {Quote.Of(name.ToString())}, not {kind?.Name ?? "a built-in one"}.",
            "Work on one kind at a time, and pass a kind of your own in -Kind. If that column means something else, name the others.");
    }

    private bool TryReadCompanions(Row row, ColumnChoice columns)
    {
        Cell group = default, extra = default;
        if ((columns.Group is not null && !TryGet(row, columns.Group, out group)) || (columns.Extra is not null && !TryGet(row, columns.Extra, out extra)))
            return false;
        Group = columns.Group is null ? null : Reuse(group, ref _group);
        Extra = extra.IsBlank ? null : Reuse(extra, ref _extra);
        if (columns.Strand is not null && row.TryGet(columns.Strand, out Cell strand))
            Tag = Tag.Of(Strands.Find(strand.ToString()) ?? 0);
        return true;
    }

    [MethodImpl(Runtime.Hot)]
    private bool TryParseEnds(RangeKind? kind, Row row, ColumnChoice columns)
    {
        if (!TryGet(row, columns.Start!, out Cell start))
            return false;
        Column? second = columns.End ?? columns.Size;
        Cell end = default;
        LacksColumn = second is not null && !row.TryGet(second, out end);
        return (state.AllowsPlain && columns.End is not null && kind is not null && kind.TryAddPlain(start.Text, end.Text, state.Runs))
            || TryParseAnyEnds(kind!, start, end, columns);
    }

    private bool TryParseAnyEnds(RangeKind kind, in Cell start, in Cell end, ColumnChoice columns)
    {
        Column? second = columns.End ?? columns.Size;
        if (start.IsBlank)
        {
            FaultColumn = columns.Start;
            return (IsBlank = end.IsBlank)
                || state.Fail(
                    ErrorId.InvalidRange,
                    $"the start is blank, but {Quote.Of(second!.Name)} is {Quote.Of(end.ToString())}.",
                    "Fill in the start, or clear the row.");
        }

        state.IsOneValue = true;
        if (!TryParseEnd(kind, start, default, columns.Start!, out Run first))
            return false;
        if (end.IsBlank || columns.End is null)
            return TryFinishWithoutEnd(kind, start, first, end, second);
        if (!TryParseEnd(kind, end, first, columns.End, out Run last, isEnd: true))
            return false;
        if (first.Series is null || last.Series is null ? ItemParser.TryJoin(kind, first, last, state) : kind.TryJoin(first, last, state))
            return true;
        FaultColumn = columns.Start;
        return ListParser.Blame(kind, $"{start.ToString()} to {end.ToString()}".AsSpan(), 0, state);
    }

    /// <summary>Reads a start or end cell. The default run stands for no limit on that side.</summary>
    [MethodImpl(Runtime.Inline)]
    private bool TryParseEnd(RangeKind kind, in Cell cell, in Run first, Column column, out Run value, bool isEnd = false)
    {
        bool parsed = cell.Native is not null ? kind.TryConvert(cell.Native, state, out value)
            : isEnd && first.Series is not null ? kind.TryParseEnd(cell.Text, first, state, out value)
            : kind.TryParse(cell.Text, state, out value);
        return (parsed && kind is not LabelKind) || TryParseOddEnd(kind, cell, column, parsed, isEnd, ref value);
    }

    private bool TryParseOddEnd(RangeKind kind, in Cell cell, Column column, bool parsed, bool isEnd, ref Run value)
    {
        if (ItemParser.Infinity(cell.Text) == (isEnd ? 1 : -1))
        {
            (value, state.Fault) = (default, null);
            return true;
        }

        if (parsed)
            return true;
        if (cell.Native is not null && state.Fault is null && ObjectModel.ItemsOf(cell.Native) is null
            && kind.TryParse(cell.ToString().AsSpan(), state, out value) && cell.Native is not ValueType)
        {
            return true;
        }
        FaultColumn = column;
        return Blame(kind, cell, "");
    }

    private bool TryFinishWithoutEnd(RangeKind kind, in Cell start, Run first, in Cell size, Column? second)
    {
        FaultColumn = second;
        if (first.Series is null)
            return Blame(kind, start, "");
        HasBlankEnd = size.IsBlank && second is not null;
        if (size.IsBlank)
        {
            state.Runs.Add(first);
            return true;
        }

        BigInteger count = default;
        if (size.Native is TimeSpan span && first.Series.Tick is { } tick && span.Ticks % tick.Ticks == 0)
        {
            count = span.Ticks / tick.Ticks;
        }
        else if (!(size.Native is null
            ? NumberText.TryParse(size.Text, state.Options.Radix, state, out count)
            : NumberText.TryConvert(size.Native, state, out count)))
        {
            count = -1;
        }
        Series series = first.Series.Widest;
        if (count.Sign < 0 || first.Start.Big + count - 1 > series.Last.Big)
        {
            state.Fault ??= count.Sign < 0
                ? new Fault(ErrorId.InvalidRange, "is not a size.", "A size is the number of members, 0 or more.")
                : new Fault(ErrorId.LimitExceeded, "is a size that reaches beyond the end of the kind.", "Use a smaller size.");
            return ListParser.Blame(kind, size.ToString().AsSpan(), 0, state);
        }

        if (!count.IsZero)
            state.Runs.Add(Run.Checked(series, first.Start.Big, first.Start.Big + count - 1));
        return true;
    }

    [MethodImpl(Runtime.Hot)]
    private bool TryParseList(RangeKind kind, in Cell cell, Column? column)
    {
        if (cell.IsBlank)
            return IsBlank = true;
        if (cell.Native is null ? ListParser.TryParse(kind, cell.Text, state) : TryConvert(kind, cell.Native))
            return true;
        FaultColumn = column;
        if (state.Fault is { Id: ErrorId.InvalidRange, Text: { } text })
            state.Fault = KindPoll.ExplainMismatch(kind, text, state.Fault);
        return false;
    }

    [MethodImpl(Runtime.Hot)]
    private bool TryConvert(RangeKind kind, object native)
    {
        if (native is not (IRanged or RangeSet or RangeMap) && kind is not null && kind.TryConvert(native, state, out Run value))
        {
            state.Runs.Add(value);
            return true;
        }

        return TryConvertCompound(kind, native);
    }

    private bool TryConvertCompound(RangeKind? kind, object native)
    {
        if (KindPoll.KindOf(native) is { } own && !own.Equals(kind))
            return state.Fail(ErrorId.KindMismatch, $"its kind is {own}, not {kind}.", "Work on one kind at a time.");
        switch (native)
        {
            case IRanged ranged:
                Tag = (native as Range)?.Tag.At(SourcePlace.None, 0) ?? default;
                if (ranged.Run.Series is not null)
                    state.Runs.Add(ranged.Run);
                return ranged.Run.Series is not null || native is Range { IsEmpty: true } || RefuseKeys();
            case RangeSet set:
                Set = set.Snapshot();
                return true;
            case RangeMap map:
                return !map.HasKeys ? TryConvertAll(kind, map.GetEntries()) : RefuseKeys();
            case char letter when state.Fault is null:
                return ListParser.TryParse(kind!, letter.ToString().AsSpan(), state);
            default:
                return ObjectModel.ItemsOf(native) is { } items ? TryConvertAll(kind, items) : Blame(kind!, new Cell(native), " or range");
        }

        bool RefuseKeys() => state.Fail(
            ErrorId.KindMismatch,
            "the keys of this map have no successor, so it holds no ranges.",
            "Use Get-RangeValue or the map's methods.");
    }

    private bool TryConvertAll(RangeKind? kind, System.Collections.IEnumerable items)
    {
        bool allBlank = true;
        foreach (object? item in items)
        {
            IsBlank = false;
            if (!TryParseList(kind!, new Cell(ObjectModel.Current.Unwrap(item)), null))
                return false;
            foreach (Run run in Set?.Runs() ?? [])
                state.Runs.Add(run);
            allBlank &= IsBlank;
            (Set, Tag) = (null, default);
        }

        IsBlank = allBlank;
        return true;
    }

    private bool Blame(RangeKind kind, in Cell cell, string expected)
    {
        ListParser.Blame(kind, cell.ToString().AsSpan(), 0, state, expected);
        if (state.Fault!.Id == ErrorId.InvalidRange)
            state.Fault = KindPoll.ExplainMismatch(kind, cell.Native ?? state.Fault.Text!, state.Fault);
        return false;
    }
}
