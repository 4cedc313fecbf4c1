namespace Ranges.Files.Import;

/// <summary>What the first rows show of a table whose columns are parted by spaces.</summary>
/// <param name="Width">The number of columns.</param>
/// <param name="Grid">Where they stand, if the rows line up.</param>
/// <param name="Indent">The least indent of a row.</param>
internal sealed record AlignedShape(int Width, ColumnGrid? Grid, int Indent)
{
    public bool HasHeader { get; private init; }

    /// <summary>Whether some names of the header are one space apart, as the cells below them may then be.</summary>
    public bool HasCloseNames { get; private init; }

    /// <summary>
    /// Where the ranges were chosen by number: the columns whose name may go on in that of the next, since a padded header
    /// has only one space between them.
    /// </summary>
    public IReadOnlyList<int> MayShareName { get; private init; } = [];

    /// <summary>Where the first name stands, in a header that has wide gaps.</summary>
    public int? HeaderIndent { get; private init; }

    /// <summary>Whether each name of the header has its own dashes.</summary>
    public bool IsUnderlined { get; private init; }

    public bool IsPadded { get; private init; }

    /// <summary>Whether a single space may be part of a cell.</summary>
    public bool HasPhrases { get; private init; } = true;

    /// <summary>Whether the words before a row's first value are one cell, since their number differs from row to row.</summary>
    public bool StartsWithName { get; private init; }

    public static AlignedShape Under(TableHead head, List<AlignedLine> lines, bool isByNumber, Looks looks)
    {
        var header = new AlignedLine(head.First.Line);
        var grid = ColumnGrid.Of(head.First, head.Sample).SeenIn(lines);
        int indent = lines.Select(line => line.Indent).DefaultIfEmpty().Min();
        List<AlignedLine> padded = lines.FindAll(line => line.Phrases.Count > 1 || line.Indent > indent);

        // Names one space apart show where the columns stand only if the rows agree, and none do if all rows are indented past the first.
        bool isPadded = grid.ShowsReach || header.Phrases.Count > 1
            || (padded.Count > 0 && padded.TrueForAll(line => grid.Cut(line) is not null));
        if (!isPadded && padded.Count * 2 > lines.Count && Of(lines, 0, looks) is { Grid: not null } own
            && own.Width == grid.Width)
        {
            return own with { HasHeader = true };
        }

        bool isOffset = lines.Count > 0
            && lines.TrueForAll(line => grid.SkipsFirst(line) && line.Phrases.Count == 1 && line.Words.Count >= grid.Width);
        return new AlignedShape(grid.Width, isPadded && !isOffset ? grid : null, indent)
        {
            HasHeader = true,
            HasCloseNames = header.Phrases.Count < grid.Width,
            IsPadded = isPadded,
            IsUnderlined = grid.ShowsReach,
            HeaderIndent = header.Phrases.Count > 1 ? header.Indent : null,
            MayShareName = isByNumber && header.Phrases.Count > 1 ? [.. Enumerable.Range(0, grid.Width - 1).Where(IsCloseToNext)] : [],
        };

        bool IsCloseToNext(int column) => header.Text.Contains($"{head.First.Cells[column]} {head.First.Cells[column + 1]}");
    }

    /// <summary>
    /// With no header each word is a cell, unless the rows are padded and their words do not stand below one another.
    /// </summary>
    public static AlignedShape Of(List<AlignedLine> lines, int leastWidth, Looks looks)
    {
        int indent = lines.Min(line => line.Indent);
        bool isRegular = lines.TrueForAll(
            line => line.Words.Count == lines[0].Words.Count && line.Tokens().Count == line.Words.Count);
        var grid = ColumnGrid.Of(lines);
        bool isPadded = lines.TrueForAll(
            line => line.Phrases.Count > 1 || line.Indent > indent || grid.ColumnOf(line.Words[^1]) == 0);
        bool linesUp = isPadded && grid.Width > 1 && grid.Width >= lines.Max(line => line.Phrases.Count)
            && lines.TrueForAll(line => grid.Cut(line) is not null);
        bool wordsLineUp = isRegular
            && lines.TrueForAll(line => line.Words.Select(grid.ColumnOf).SequenceEqual(lines[0].Words.Select(grid.ColumnOf)));
        bool hasEvenPhrases = lines[0].Phrases.Count > 1
            && lines.TrueForAll(line => line.Phrases.Count == lines[0].Phrases.Count);
        if (linesUp && !wordsLineUp)
            return new AlignedShape(grid.Width, grid, indent) { IsPadded = true };
        if (hasEvenPhrases && !isRegular)
            return new AlignedShape(lines[0].Phrases.Count, null, indent) { IsPadded = true };

        List<int> names = [.. lines.Select(line => NameLength(line, looks)).Where(length => length >= 0).Distinct()];
        bool startsWithName = names.Count > 1 && !names.Contains(0);
        int widest = lines.Max(line => line.Tokens().Count - (startsWithName ? Math.Max(NameLength(line, looks) - 1, 0) : 0));
        return new AlignedShape(Math.Max(widest, leastWidth), null, indent) { HasPhrases = false, StartsWithName = startsWithName };
    }

    /// <summary>The words before the first value or range of labels; -1 if there is none.</summary>
    public static int NameLength(AlignedLine line, Looks looks)
    {
        string[] words = line.Cut(line.Words);
        int plain = Array.FindIndex(words, looks.IsPlainValue);
        return plain >= 0 ? plain : Array.FindIndex(words, word => looks.KindOf(word) is LabelKind && !looks.IsMember(word));
    }

    /// <summary>Whether a line starts so far right that its first cell seems blank.</summary>
    public bool SkipsFirst(AlignedLine line) => line.Indent > Indent && Grid?.SkipsFirst(line) == true;
}
