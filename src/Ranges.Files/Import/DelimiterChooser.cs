using static Ranges.Files.Import.TextSample;

namespace Ranges.Files.Import;

/// <summary>Chooses the delimiter of a table whose header, if it has one, does not show it.</summary>
internal static class DelimiterChooser
{
    /// <summary>
    /// The delimiter that cuts out most values. Colons and spaces are common inside cells, so they win over another
    /// only if that yields no values, or if spaces pad the lines.
    /// </summary>
    /// <param name="sample">The first rows.</param>
    /// <param name="candidates">The delimiters that occur in them.</param>
    /// <param name="numbered">The indexes of the ranges' columns, where the user gave them by number.</param>
    public static char Choose(TextSample sample, List<char> candidates, List<int> numbered)
    {
        var scored = Possible(sample, candidates, numbered)
            .Select(delimiter => (Delimiter: delimiter, Score: sample.CountValueText(delimiter, numbered)))
            .OrderByDescending(one => one.Score)
            .ToList();
        if (scored.Count == 0)
            return None;
        bool isPadded = sample.Content(Spaces).Count(row => IsPadded(sample.WithoutComment(row).Replace('\t', ','))) * 2 >= sample.Content(Spaces).Count;
        return scored.Where(one => one.Score > 0 && (one.Delimiter == Spaces ? isPadded : one.Delimiter != ':')).DefaultIfEmpty(scored[0]).First().Delimiter;
    }

    private static List<char> Possible(TextSample sample, List<char> candidates, List<int> numbered)
    {
        // Whoever gives a later column by its number has said that there is a delimiter, however uneven the rows are.
        List<char> possible = candidates.FindAll(delimiter => delimiter != None && sample.IsConsistent(delimiter));
        // So has whoever gives the first, if some lines are no lists.
        if (possible.Count == 0 && (numbered.Exists(column => column > 0) || (numbered.Count > 0 && sample.HasRowAmongLists())))
            possible = candidates.FindAll(delimiter => delimiter != None && sample.CountValueText(delimiter, numbered) > 0);

        // A bar or semicolon with spaces round it is no part of any cell.
        if (possible.FindAll(StandsAlone) is [_, ..] spaced)
            return spaced;
        if (numbered.Exists(column => column > 0) && candidates.FindAll(StandsAlone) is [var only] && sample.CountValueText(only, numbered) > 0)
            return [only];

        // Names with dashes under each are those of aligned columns, whatever their cells have in them.
        if (candidates.Contains(Spaces) && AlignedSample.FindUnderlined(sample.Rows(Spaces)) is { } header)
            possible = [.. possible.Where(header.Line.Contains).Union([Spaces])];
        if (possible.Contains(',') && sample.HasCommasInCells())
            possible = [.. possible.Where(delimiter => delimiter != ',').Union([Spaces])];
        return possible.Contains('\t') && numbered is [var first, ..] && sample.MixesTabsWithSpaces(first) ? [Spaces] : possible;

        bool StandsAlone(char delimiter) => delimiter is '|' or ';' && sample.StandsAlone(delimiter);
    }
}
