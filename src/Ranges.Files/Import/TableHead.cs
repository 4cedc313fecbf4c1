namespace Ranges.Files.Import;

/// <summary>Where a table starts, and what its columns are called.</summary>
internal sealed class TableHead
{
    public TableHead(SampleRow first, bool isHeader, int width = 0)
    {
        (First, IsHeader) = (first, isHeader);
        var names = new List<string>();
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var repeats = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < Math.Max(first.Cells.Length, width); i++)
        {
            // A repeated name keeps its spelling apart from underscores, so that it still counts as a second candidate.
            string name = isHeader && first.CellAt(i).Length > 0 ? first.Cells[i] : $"Column{i + 1}";
            string unique = name;
            while (!taken.Add(unique))
                unique = name + new string('_', repeats[name] = repeats.TryGetValue(name, out int count) ? count + 1 : 1);
            names.Add(unique);
        }

        Names = names;
    }

    /// <summary>The header, or the first row of data where there is none.</summary>
    public SampleRow First { get; }

    public bool IsHeader { get; }

    /// <summary>The number of the first row that may hold data.</summary>
    public int FirstData => First.Number + (IsHeader ? 1 : 0);

    public IReadOnlyList<string> Names { get; }

    /// <summary>Where the ranges are in a table with no header, if its content shows that.</summary>
    public ColumnChoice? Implied { get; init; }

    /// <summary>Whether cells repeat the header, as they do where files were joined.</summary>
    public bool IsRepeatedBy(IEnumerable<string> cells) =>
        IsHeader && SampleRow.Tidy(cells.Select(cell => cell.Trim('\uFEFF', '"'))).SequenceEqual(First.Cells, StringComparer.OrdinalIgnoreCase);
}
