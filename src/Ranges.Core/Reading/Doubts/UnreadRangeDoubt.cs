namespace Ranges.Reading.Doubts;

/// <summary>A table with a start, an end and a Range, whose rows fill in either.</summary>
internal sealed class UnreadRangeDoubt(Column range) : Doubt
{
    public override string? ObserveBlank(Row row) => row.Original.TryGet(range, out Cell cell) && !cell.IsBlank
        ? $"{row.Place}: both ends are blank, so it was skipped, though {Quote.Of(range.Name)} is {Quote.Of(cell.ToString())}. "
            + "So were any later rows like it."
        : null;
}
