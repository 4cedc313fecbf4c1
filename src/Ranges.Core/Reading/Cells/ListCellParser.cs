using System.Collections;
using System.Runtime.CompilerServices;
using Ranges.Lists;
using Ranges.Reading.Trees;

namespace Ranges.Reading.Cells;

/// <summary>Reads one cell that holds list text, a value, a range, a set, or a collection of those.</summary>
internal sealed class ListCellParser(ParseState state, bool takesAny)
{
    /// <summary>Whether Any, All and * stand for the whole kind.</summary>
    public bool TakesAny => takesAny;

    /// <summary>The fault of a cell that a kind has refused, with the kind that it looks like if that is plain.</summary>
    public static Fault Explain(RangeKind kind, in Cell cell, ParseState state, string expected)
    {
        ListParser.Blame(kind, cell.ToString().AsSpan(), 0, state, expected);
        Fault fault = state.Fault!;
        return fault.Id == ErrorId.InvalidRange ? KindPoll.ExplainMismatch(kind, cell.Native ?? fault.Text!, fault) : fault;
    }

    public ParsedRow Start(ColumnChoice columns) => new(state.Runs, columns);

    [MethodImpl(Runtime.Inline)]
    public ParsedRow Parse(RangeKind kind, Row row, ColumnChoice columns)
    {
        if (columns.Text is null)
            return Parse(kind, new Cell(row.Value), columns);
        return row.TryGet(columns.Text, out Cell cell) ? Parse(kind, cell, columns) : Start(columns).Lacking(columns.Text);
    }

    /// <summary>Adds the cell's ranges to those that the row has so far.</summary>
    [MethodImpl(Runtime.Hot)]
    public ParsedRow Parse(RangeKind kind, in Cell cell, ColumnChoice columns)
    {
        if (cell.Native is not null)
            return Convert(kind, cell.Native, columns);
        if (cell.Text.IsEmpty)
            return new ParsedRow(state.Runs, columns) { IsBlank = true };
        return ListParser.TryParse(kind, cell.Text, state)
            ? new ParsedRow(state.Runs, columns)
            {
                PartedThousands = state.PartedThousands,
                IsBlank = state.Runs.Count == 0 && columns.Text is not null && HasOnlySeparators(cell.Text),
            }
            : ParseWord(kind, cell, columns);
    }

    /// <summary>Such a cell is more likely a delimiter that was missed than an empty list, so the checks of blanks see it.</summary>
    private static bool HasOnlySeparators(ReadOnlySpan<char> text) => text.Trim(",; ".AsSpan()).IsEmpty;

    private ParsedRow ParseWord(RangeKind kind, in Cell cell, ColumnChoice columns)
    {
        Fault fault = state.Fault!;
        if (CellWords.IsNothing(kind, cell))
            return Start(columns) with { IsBlank = true };
        if (takesAny && CellWords.IsEverything(kind, cell) && ItemParser.TryJoin(kind, default, default, state))
            return Start(columns);
        if (fault is { Id: ErrorId.InvalidRange, Text: { } text })
            fault = KindPoll.ExplainMismatch(kind, text, fault);
        return Start(columns).Failing(fault, columns.Text);
    }

    [MethodImpl(Runtime.Hot)]
    private ParsedRow Convert(RangeKind? kind, object native, ColumnChoice columns)
    {
        if (native is IRanged or RangeSet or RangeMap)
            return ConvertOwn(kind, native, columns);
        if (kind is null || !kind.TryConvert(native, state, out Run value))
            return ConvertOther(kind!, native, columns);
        state.Runs.Add(value);
        return new ParsedRow(state.Runs, columns);
    }

    /// <summary>Reads a range, set or map of ours.</summary>
    private ParsedRow ConvertOwn(RangeKind? kind, object native, ColumnChoice columns)
    {
        ParsedRow parsed = Start(columns);
        if (KindPoll.KindOf(native) is { } own && !own.Equals(kind))
        {
            return parsed.Failing(
                new Fault(ErrorId.KindMismatch, $"its kind is {own}, not {kind}.", "Work on one kind at a time."),
                columns.Text);
        }

        switch (native)
        {
            case RangeSet set:
                return parsed with { Set = set.Snapshot() };
            case RangeMap { HasKeys: false } map:
                return ConvertAll(kind!, map.GetEntries(), columns);
            case IRanged { Run.Series: not null } or Range { IsEmpty: true }:
                if (((IRanged)native).Run is { Series: not null } run)
                    state.Runs.Add(run);
                return parsed with { Tag = (native as Range)?.Tag.At(SourcePlace.None, 0) ?? default };
            default:
                var fault = new Fault(
                    ErrorId.KindMismatch,
                    "the keys of this map have no successor, so it holds no ranges.",
                    "Use Get-RangeValue or the map's methods.");
                return parsed.Failing(fault, columns.Text);
        }
    }

    private ParsedRow ConvertOther(RangeKind kind, object native, ColumnChoice columns)
    {
        if (native is char letter && state.Fault is null)
            return Parse(kind, new Cell(letter.ToString()), columns);
        if (ObjectModel.ItemsOf(native) is { } items)
            return ConvertAll(kind, items, columns);
        Fault fault = Explain(kind, new Cell(native), state, " or range");
        if (!Tree.IsBranch(native) || columns.Text is null)
            return Start(columns).Failing(fault, columns.Text);
        string paths = PathSurvey.Advise([native], columns.Text.Compute is null ? columns.Text.Name + "." : "");
        return Start(columns).Failing(paths.Length > 0 ? fault with { Advice = paths } : fault, columns.Text) with { IsMisfit = true };
    }

    private ParsedRow ConvertAll(RangeKind kind, IEnumerable items, ColumnChoice columns)
    {
        bool allBlank = true;
        foreach (object? item in items)
        {
            state.Fault = null;
            ParsedRow parsed = Parse(kind, new Cell(ObjectModel.Current.Unwrap(item)), columns);
            if (parsed.Fault is not null)
                return parsed;
            foreach (Run run in parsed.Set?.Runs() ?? [])
                state.Runs.Add(run);
            allBlank &= parsed.IsBlank;
        }

        return Start(columns) with { IsBlank = allBlank, PartedThousands = state.PartedThousands };
    }
}
