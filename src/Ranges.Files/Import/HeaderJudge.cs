using static Ranges.Files.Import.TextSample;

namespace Ranges.Files.Import;

/// <summary>Tells a header from a title, a sentence or a row that happens to hold the known names of columns.</summary>
/// <param name="sample">The start of the file.</param>
/// <param name="finder">Knows the names.</param>
/// <param name="looks">Knows values.</param>
/// <param name="chosen">The columns that the user gave.</param>
/// <param name="isTable">Whether the user has said that the file is a table.</param>
internal sealed class HeaderJudge(TextSample sample, HeadFinder finder, Looks looks, ColumnChoice chosen, bool isTable)
{
    /// <summary>
    /// Any sentence splits at its spaces, so "From here to there" and "Port range" are headers only above rows that fit
    /// them.
    /// </summary>
    public bool IsPlausible(SampleRow header, char delimiter)
    {
        int width = header.Cells.Length;
        if (delimiter != Spaces || width == 1)
            return width > 1 || delimiter == None;
        List<SampleRow> rows = sample.Rows(Spaces), below = sample.Content(Spaces, header.Number + 1);
        bool isOnlyRange = finder.NamesOnlyRange(header);
        if (below.Count == 0)
            return !header.Line.Any(Characters.IsDigit) && !EndsOtherRows(header);
        if (header.Cells.Any(Looks.StartsWithDigit) && !HasNumbersForNames(header))
            return false;
        if (IsPadded(header.Line.TrimStart('#', ' '))
            || AlignedSample.Underline(rows, header.Number - rows[0].Number) is not null)
        {
            return below.Exists(row => row.Cells.Length > 1 || row.Line[0] == ' ');
        }

        if (header.Line.IndexOfAny([',', ';', '|']) >= 0 || (isOnlyRange && below[0].Number > header.Number + 1))
            return false;
        bool allFit = below.TrueForAll(row => row.Cells.Length == width);
        return below.TrueForAll(sample.IsList) ? allFit && (isTable || !isOnlyRange)
            : isOnlyRange ? allFit || below.Count(row => looks.FewestCells(row.Cells, int.MaxValue) == width) * 2 >= below.Count
            : below.Max(row => row.Cells.Length) >= Math.Max(width - 1, 2);
    }

    /// <summary>
    /// A last line below values is a row with a note such as "from a to b", and not the header of an empty table.
    /// </summary>
    private bool EndsOtherRows(SampleRow last) => sample.Content(Spaces)
        .Exists(row => looks.HoldsRange(row.Line) || (!IsPadded(last.Line) && row.Line.Any(Characters.IsDigit)));

    /// <summary>
    /// A header may have years among its names. In a row, words such as "from" and "to" are part of a note after its
    /// values.
    /// </summary>
    private bool HasNumbersForNames(SampleRow header)
    {
        var line = new AlignedLine(header.Line);
        ColumnChoice choice = finder.Numbered.Count > 0 ? ColumnChoice.None : chosen;
        return ColumnFinder.Recognizes(line.Cut(line.Phrases), choice)
            || !header.Cells.Take(ColumnFinder.RangeColumnIn(header.Cells, choice)).Any(Looks.StartsWithDigit);
    }
}
