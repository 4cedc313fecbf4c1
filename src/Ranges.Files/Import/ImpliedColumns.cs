namespace Ranges.Files.Import;

/// <summary>Finds the ranges in a table with no header by what its columns hold.</summary>
internal static class ImpliedColumns
{
    /// <summary>
    /// The only column of values, or the only two if they stand side by side. Labels count only where there is nothing
    /// else, and beside a start and an end, neither do stray values in a column of text.
    /// </summary>
    public static ColumnChoice? In(List<SampleRow> data, char? delimiter, Looks looks)
    {
        var columns = Enumerable.Range(0, data.Max(row => row.Cells.Length))
            .Select(index => (Index: index, Kind: data.Select(row => looks.KindOf(row.CellAt(index))).FirstOrDefault(kind => kind is not null)))
            .Where(column => column.Kind is not null)
            .ToList();
        bool hasPairOfLabels = columns
            .Zip(
                columns.Skip(1),
                (left, right) => left.Kind is LabelKind && right.Kind is LabelKind && right.Index == left.Index + 1)
            .Any(isPair => isPair);
        if (columns.Count(column => column.Kind is not LabelKind) > (hasPairOfLabels ? 1 : 0))
            columns.RemoveAll(column => column.Kind is LabelKind);

        // Among words, the number at the end of a name moves the start and end of its row aside.
        bool showsCells = delimiter != TextSample.Spaces || data.TrueForAll(row => TextSample.IsPadded(row.Line));
        if (showsCells && columns.FindAll(column => !IsMostlyText(column.Index)) is [var first, var second] pair
            && data.TrueForAll(row => looks.AreEnds(row.CellAt(first.Index), row.CellAt(second.Index)) || HasNone(row, first.Kind)))
        {
            columns = pair;
        }

        return columns switch
        {
            [var only] when !Has(only.Index - 1, Looks.StartsWithDigit) && !Has(only.Index + 1, Looks.StartsWithDigit) =>
                new ColumnChoice { Text = At(only.Index) },
            [var start, var end] when start.Kind == end.Kind && end.Index == start.Index + 1 && HoldsEnds(end.Index) =>
                new ColumnChoice { Start = At(start.Index), End = At(end.Index) },
            _ => null,
        };

        // Two numbers between colons are as often a start and a count, as in /etc/subuid.
        bool HoldsEnds(int index) => delimiter != ':' && !Has(index, IsNetmask);

        // A note may be a number now and then, and a name a label.
        bool IsMostlyText(int index) => Has(index, cell => cell.Length > 0 && !looks.IsValue(cell))
            && data.Count(row => looks.IsValue(row.CellAt(index))) * 2 <= data.Count;

        bool HasNone(SampleRow row, RangeKind? kind) => !row.Cells.Any(cell => looks.IsOf(cell, kind));

        bool Has(int index, Func<string, bool> test) => data.Exists(row => test(row.CellAt(index)));
    }

    private static bool IsNetmask(string cell) =>
        cell.StartsWith("255.", StringComparison.Ordinal) && Characters.Count(cell.AsSpan(), '.') == 3;

    private static Column At(int index) => new($"Column{index + 1}") { Index = index };
}
