namespace Ranges.Files.Import.Workbooks;

/// <summary>A cell of a worksheet that is not blank.</summary>
/// <param name="Row">From 1.</param>
/// <param name="Column">From 0.</param>
/// <param name="Value">Trimmed text, a number, a Boolean, a date or a time; null for a formula that was never calculated.</param>
internal readonly record struct SheetCell(int Row, int Column, object? Value)
{
    /// <summary>As a spreadsheet calls it, such as B7.</summary>
    public string Reference => CellReference.Letters(Column) + Quote.Invariant(Row);

    public long Order => ((long)Row << 32) + Column;
}
