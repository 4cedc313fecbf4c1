using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>
/// Where the columns of a padded table stand. It cuts the rows that line up with them, which may have blank cells.
/// </summary>
/// <param name="columns">The stretch of each name, of its underline, or of the cells below one another.</param>
/// <param name="showsReach">Whether the stretches show how far a column reaches, as names do not.</param>
internal sealed class ColumnGrid(List<Stretch> columns, bool showsReach)
{
    public int Width => columns.Count;

    public bool ShowsReach => showsReach;

    public static ColumnGrid Of(SampleRow header, List<SampleRow> rows)
    {
        if (AlignedSample.Underline(rows, header.Number - rows[0].Number) is { } underline
            && underline.Count == header.Cells.Length)
        {
            return new ColumnGrid(underline, showsReach: true);
        }

        string line = new AlignedLine(header.Line).Text;
        var names = new List<Stretch>();
        foreach (string name in header.Cells)
        {
            int start = Math.Max(
                line.IndexOf(name, names.Count == 0 ? 0 : Math.Min(names[^1].End, line.Length), StringComparison.Ordinal),
                0);
            names.Add(new Stretch(start, start + name.Length));
        }

        return new ColumnGrid(names, showsReach: false);
    }

    /// <summary>With no header, the columns are the stretches in which any line has a phrase.</summary>
    public static ColumnGrid Of(List<AlignedLine> lines)
    {
        var columns = new List<Stretch>();
        foreach (Stretch phrase in lines.SelectMany(line => line.Phrases).OrderBy(phrase => phrase.Start))
        {
            if (columns is [.., var last] && phrase.Start <= last.End)
                columns[^1] = last with { End = Math.Max(last.End, phrase.End) };
            else
                columns.Add(phrase);
        }

        return new ColumnGrid(columns, showsReach: true);
    }

    /// <summary>The column that a word stands in or after.</summary>
    public int ColumnOf(Stretch word)
    {
        int column = Width - 1;
        while (column > 0 && columns[column].Start >= word.End)
            column--;
        return column;
    }

    /// <summary>Whether a line starts right of the first column.</summary>
    public bool SkipsFirst(AlignedLine line) => line.Indent >= columns[0].End;

    /// <summary>
    /// Whether a line has a word for each column, and one that is too long has pushed those after it aside alike.
    /// </summary>
    public bool IsPushedAside(AlignedLine line)
    {
        List<Stretch> words = line.Words;
        if (words.Count != Width)
            return false;
        int pushed = Enumerable.Range(1, Width - 1).FirstOrDefault(
            at => line.FollowsClosely(at) && words[at].Start > columns[at].Start);
        return pushed > 0
            && (Shifts(at => words[at].Start - columns[at].Start) == 1 || Shifts(at => words[at].End - columns[at].End) == 1);

        int Shifts(Func<int, int> shift) => Enumerable.Range(pushed, Width - pushed).Select(shift).Distinct().Count();
    }

    /// <summary>The cells, if each stands below one name and is flush with it.</summary>
    public string[]? Cut(AlignedLine line)
    {
        var cells = new Stretch[Width];
        bool hasGapInCell = false;
        foreach (Stretch phrase in line.Phrases)
        {
            // Columns may be one space apart, so a phrase below several names is dealt out word by word; a list only under dashes.
            foreach (Stretch part in CountBelow(phrase) > 1 ? (showsReach ? line.Words : line.Tokens()).FindAll(phrase.Overlaps) : [phrase])
            {
                if (CountBelow(part) > 1)
                    return null;
                int column = ColumnOf(part);
                hasGapInCell |= cells[column] != default && part.Start == phrase.Start && column < Width - 1;
                cells[column] = cells[column] == default ? part : cells[column] with { End = part.End };
            }
        }

        // A row that was typed with less padding can lie wholly below the first names, and only seem to have blank cells.
        bool onlySeemsBlank = hasGapInCell && Array.IndexOf(cells, default) >= 0;
        bool isContinuation = line.Phrases.Count == 1 && ColumnOf(line.Words[0]) > 0 && CountBelow(line.Phrases[0]) <= 1;
        return !onlySeemsBlank && (isContinuation || AreInPlace(cells)) ? line.Cut(cells) : null;
    }

    private bool AreInPlace(Stretch[] cells)
    {
        for (int at = 0; at < Width; at++)
        {
            bool isWithin = showsReach && cells[at].Start >= columns[at].Start && cells[at].End <= columns[at].End;
            if (cells[at] != default && !cells[at].LinesUpWith(columns[at]) && !isWithin)
                return false;
        }

        return true;
    }

    private int CountBelow(Stretch part)
    {
        int last = ColumnOf(part), count = 0;
        while (last - count >= 0 && columns[last - count].Overlaps(part))
            count++;
        return count;
    }
}
