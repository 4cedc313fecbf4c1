namespace Ranges.Files.Import;

/// <summary>Where a table starts, and what its columns are called.</summary>
internal sealed class TableHead
{
    public TableHead(SampleRow first, bool isHeader, List<SampleRow> sample, int width = 0)
    {
        (First, IsHeader, Sample) = (first, isHeader, sample);
        var names = new List<string>();
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var repeats = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < Math.Max(first.Cells.Length, width); i++)
        {
            // A repeated name keeps its spelling apart from underscores, so that it still counts as a second candidate.
            string name = isHeader && first.CellAt(i).Length > 0 ? first.Cells[i] : $"Column{i + 1}";
            string unique = name;
            while (!taken.Add(unique))
            {
                repeats[name] = repeats.TryGetValue(name, out int count) ? count + 1 : 1;
                unique = name + new string('_', repeats[name]);
            }

            names.Add(unique);
        }

        Names = names;
    }

    /// <summary>The header, or the first row of data where there is none.</summary>
    public SampleRow First { get; }

    public bool IsHeader { get; }

    /// <summary>The rows that the table was found in, from the top of the file.</summary>
    public List<SampleRow> Sample { get; private set; }

    /// <summary>The number of the first row that may hold data.</summary>
    public int FirstData => First.Number + (IsHeader ? 1 : 0);

    /// <summary>The rows of the sample that may hold data.</summary>
    public List<SampleRow> Body => Sample.FindAll(row => row.Number >= FirstData && !row.IsNoise);

    public IReadOnlyList<string> Names { get; }

    /// <summary>Where the ranges are in a table with no header, if its content shows that.</summary>
    public ColumnChoice? Implied { get; init; }

    /// <summary>How the file marks its comments.</summary>
    public Comments Comments { get; private set; } = Comments.Plain;

    /// <summary>The same table, with what has been learned of it since.</summary>
    public TableHead With(List<SampleRow> sample, Comments comments)
    {
        var copy = (TableHead)MemberwiseClone();
        (copy.Sample, copy.Comments) = (sample, comments);
        return copy;
    }

    public TableHead WithoutImplied() => new(First, IsHeader, Sample, Names.Count) { Comments = Comments };

    public RangeColumns? FindRanges(ColumnChoice choice) => RangeColumns.In(Names, Implied ?? choice);

    /// <summary>Whether cells repeat the header, as they do where files were joined.</summary>
    public bool IsRepeatedBy(IEnumerable<string> cells) =>
        IsHeader && SampleRow.Tidy(cells.Select(cell => cell.Trim('\uFEFF', '"'))).SequenceEqual(
            First.Cells, StringComparer.OrdinalIgnoreCase);
}
