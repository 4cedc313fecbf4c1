using Ranges.Lists;
using Ranges.Sets;

namespace Ranges.Reading;

/// <summary>What a row was read as, or why it could not be. Its runs are good until its parser reads the next row.</summary>
/// <param name="runs">The parser's list of runs.</param>
/// <param name="columns">The columns that the row was read by.</param>
internal readonly struct ParsedRow(RunList runs, ColumnChoice columns)
{
    /// <summary>The row's ranges, unless it is a whole set.</summary>
    public ReadOnlySpan<Run> Runs => runs.Span;

    public ColumnChoice Columns => columns;

    /// <summary>The set that the row is or holds, which is not copied run by run.</summary>
    public SetContent? Set { get; init; }

    public object? Group { get; init; }

    public object? Extra { get; init; }

    /// <summary>The row's strand and flags.</summary>
    public Tag Tag { get; init; }

    /// <summary>Null if the row was read.</summary>
    public RowFault? Fault { get; init; }

    /// <summary>The row's text, if it has the shape of one number with thousands separators and was read as a list.</summary>
    public string? PartedThousands { get; init; }

    public bool IsBlank { get; init; }

    /// <summary>Whether the start stands alone, since the cell of its end, size or mask is blank.</summary>
    public bool HasBlankEnd { get; init; }

    /// <summary>
    /// Whether the row lacks a column or has an object in one, so that the columns of the rows before may not suit it.
    /// </summary>
    public bool IsMisfit { get; init; }

    /// <summary>The row's ranges, those of a whole set included.</summary>
    public IEnumerable<Run> AllRuns() => Set is null ? runs.ToArray() : Set.Runs();

    public ParsedRow Failing(Fault fault, Column? column) => this with { Fault = new RowFault(fault, column) };

    public ParsedRow Lacking(Column column) => Failing(
        new Fault(ErrorId.ColumnNotFound, $"there is no column {Quote.Of(column.Name)}.", "Give every row the same columns."),
        column: null) with
    { IsMisfit = true };
}
