namespace Ranges.Files.Import;

/// <summary>One of the first rows of a file, split in one of the ways that the file might be.</summary>
/// <param name="Cells">Trimmed, without the blank ones at the end.</param>
/// <param name="Line">The row as it stands in the file.</param>
/// <param name="Number">From 1.</param>
/// <param name="Offset">Where it starts in the text.</param>
internal sealed record SampleRow(string[] Cells, string Line, int Number, int Offset = 0)
{
    /// <summary>Rows in a sample, apart from noise.</summary>
    public const int MostRows = 100;

    public bool IsNoise { get; } = Cells.Length == 0 || Lines.IsNoise(Line.AsSpan());

    /// <summary>The number of cells, with the blank ones at the end.</summary>
    public int Fields { get; init; } = Cells.Length;

    public static string[] Tidy(IEnumerable<string> cells)
    {
        var tidy = new List<string>();
        foreach (string cell in cells)
            tidy.Add(SpreadsheetText.Unprotect(cell.AsSpan().Trim()).ToString());
        while (tidy.Count > 0 && tidy[tidy.Count - 1].Length == 0)
            tidy.RemoveAt(tidy.Count - 1);
        return [.. tidy];
    }

    public string CellAt(int index) => index >= 0 && index < Cells.Length ? Cells[index] : "";
}
