using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ranges.Reading.Cells;

/// <summary>Reads a start cell with the cell of its end or its size. A default run stands for no limit on that side.</summary>
internal sealed class EndsParser(ParseState state, bool takesAny)
{
    [MethodImpl(Runtime.Inline)]
    public ParsedRow Parse(RangeKind kind, Row row, ColumnChoice columns)
    {
        var parsed = new ParsedRow(state.Runs, columns);
        if (!row.TryGet(columns.Start!, out Cell start))
            return parsed.Lacking(columns.Start!);
        Cell end = default;
        if ((columns.End ?? columns.Size) is { } second && !row.TryGet(second, out end))
            return ParseAny(kind, start, default, parsed) with { IsMisfit = true };
        bool isPlain = state.AllowsPlain && columns.End is not null && kind is not null
            && kind.TryAddPlain(start.Text, end.Text, state.Runs);
        return isPlain ? parsed : ParseAny(kind!, start, end, parsed);
    }

    private ParsedRow ParseAny(RangeKind kind, in Cell start, in Cell end, in ParsedRow parsed)
    {
        ColumnChoice columns = parsed.Columns;
        bool hasEnd = !CellWords.IsNothing(kind, end);
        if (CellWords.IsNothing(kind, start))
            return hasEnd ? parsed.Failing(BlankStart(columns, end), columns.Start) : parsed with { IsBlank = true };

        state.IsOneValue = true;
        if (!TryParseValue(kind, start, default, isEnd: false, out Run first))
            return parsed.Failing(ListCellParser.Explain(kind, start, state, ""), columns.Start);
        if (hasEnd && columns.End is not null)
            return Join(kind, first, start, end, parsed);
        if (first.Series is null)
        {
            return !hasEnd && CellWords.IsAny(start.Text) && ItemParser.TryJoin(kind, default, default, state)
                ? parsed
                : parsed.Failing(ListCellParser.Explain(kind, start, state, ""), columns.End ?? columns.Size);
        }

        if (hasEnd)
            return Extend(kind, first, end, parsed);
        state.Runs.Add(first);
        return parsed with { HasBlankEnd = (columns.End ?? columns.Size) is not null };
    }

    private static Fault BlankStart(ColumnChoice columns, in Cell end) => new(
        ErrorId.InvalidRange,
        $"the start is blank, but {Quote.Of((columns.End ?? columns.Size)!.Name)} is {Quote.Of(end.ToString())}.",
        "Fill in the start, or clear the row.");

    private ParsedRow Join(RangeKind kind, in Run first, in Cell start, in Cell end, in ParsedRow parsed)
    {
        if (!TryParseValue(kind, end, first, isEnd: true, out Run last))
            return parsed.Failing(ListCellParser.Explain(kind, end, state, ""), parsed.Columns.End);
        bool isOpen = first.Series is null || last.Series is null;
        if (isOpen ? ItemParser.TryJoin(kind, first, last, state) : kind.TryJoin(first, last, state))
            return parsed;
        ListParser.Blame(kind, $"{start.ToString()} to {end.ToString()}".AsSpan(), 0, state);
        return parsed.Failing(state.Fault!, parsed.Columns.Start);
    }

    private ParsedRow Extend(RangeKind kind, in Run first, in Cell size, in ParsedRow parsed)
    {
        BigInteger count = CountOf(size, first.Series);
        Series series = first.Series.Widest;
        if (count.Sign < 0 || first.Start.Big + count - 1 > series.Last.Big)
        {
            state.Fault ??= count.Sign < 0
                ? new Fault(ErrorId.InvalidRange, "is not a size.", "A size is the number of members, 0 or more.")
                : new Fault(ErrorId.LimitExceeded, "is a size that reaches beyond the end of the kind.", "Use a smaller size.");
            ListParser.Blame(kind, size.ToString().AsSpan(), 0, state);
            return parsed.Failing(state.Fault, parsed.Columns.Size);
        }

        if (!count.IsZero)
            state.Runs.Add(Run.Checked(series, first.Start.Big, first.Start.Big + count - 1));
        return parsed;
    }

    /// <summary>Negative for a cell that is no size.</summary>
    private BigInteger CountOf(in Cell size, Series series)
    {
        if (size.Native is TimeSpan span && series.Tick is { } tick && span.Ticks % tick.Ticks == 0)
            return span.Ticks / tick.Ticks;
        bool isNumber = size.Native is null
            ? NumberText.TryParse(size.Text, state.Options.Radix, state, out BigInteger count)
            : NumberText.TryConvert(size.Native, state, out count);
        return isNumber ? count : -1;
    }

    private bool TryParseValue(RangeKind kind, in Cell cell, in Run first, bool isEnd, out Run value)
    {
        bool isValue = cell.Native is not null ? kind.TryConvert(cell.Native, state, out value)
            : isEnd && first.Series is not null ? kind.TryParseEnd(cell.Text, first, state, out value)
            : kind.TryParse(cell.Text, state, out value);
        if (isValue && kind is not LabelKind)
            return true;
        if (ItemParser.Infinity(cell.Text) == (isEnd ? 1 : -1) || (takesAny && CellWords.IsEverything(kind, cell)))
        {
            (value, state.Fault) = (default, null);
            return true;
        }

        // An object of a class that the kind does not know may print as a value.
        bool mayPrintAsValue = cell.Native is not (null or ValueType) && state.Fault is null
            && ObjectModel.ItemsOf(cell.Native) is null;
        return isValue || (mayPrintAsValue && kind.TryParse(cell.ToString().AsSpan(), state, out value));
    }
}
