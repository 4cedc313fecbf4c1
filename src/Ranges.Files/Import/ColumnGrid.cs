using System.Runtime.CompilerServices;
using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>
/// Where the columns of a padded table stand. It cuts the rows that line up with them, which may have blank cells.
/// </summary>
/// <param name="columns">The stretch of each name, of its underline, or of the cells below one another.</param>
/// <param name="showsReach">Whether the stretches show how far a column reaches, as names do not.</param>
internal sealed class ColumnGrid(List<Stretch> columns, bool showsReach)
{
    /// <summary>How far the cells of each column are seen to reach, where that is not known from the start.</summary>
    private List<Stretch>? _seen;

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

    /// <summary>The same columns, in which a cell may also be flush with the longest of those in some lines.</summary>
    public ColumnGrid SeenIn(List<AlignedLine> lines)
    {
        List<Stretch> seen = [.. columns];
        var cells = new Stretch[Width];
        int placed = 0;
        foreach (AlignedLine line in lines.Where(line => Place(line, cells)))
        {
            placed++;
            foreach (int at in Enumerable.Range(0, Width).Where(at => cells[at].LinesUpWith(columns[at]) && cells[at] != default))
                seen[at] = new Stretch(Math.Min(seen[at].Start, cells[at].Start), Math.Max(seen[at].End, cells[at].End));
        }

        return placed > 1 && placed * 2 >= lines.Count ? new ColumnGrid(columns, showsReach) { _seen = seen } : this;
    }

    /// <summary>The column that a word stands in or after.</summary>
    [MethodImpl(Runtime.Inline)]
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
        return Place(line, cells) ? line.Cut(cells) : null;
    }

    /// <summary>Finds where the cells stand. False unless each stands below one name and is flush with it.</summary>
    /// <param name="phrases">Those of a line.</param>
    /// <param name="pieces">What a phrase below several names falls into, since columns may be one space apart.</param>
    /// <param name="cells">Takes one stretch for each column.</param>
    [MethodImpl(Runtime.Hot)]
    public bool Place(List<Stretch> phrases, List<Stretch> pieces, Stretch[] cells)
    {
        Array.Clear(cells, 0, cells.Length);
        bool hasGapInCell = false;
        int piece = 0;
        foreach (Stretch phrase in phrases)
        {
            bool isWhole = CountBelow(phrase) <= 1;
            for (bool isFirst = true; piece < pieces.Count && pieces[piece].Start < phrase.End; piece++, isFirst = false)
            {
                if (isWhole && !isFirst)
                    continue;
                Stretch part = isWhole ? phrase : pieces[piece];
                if (!isWhole && CountBelow(part) > 1)
                    return false;
                int column = ColumnOf(part);
                hasGapInCell |= cells[column].End > 0 && isFirst && column < Width - 1;
                cells[column] = cells[column].End == 0 ? part : cells[column] with { End = part.End };
            }
        }

        // A row that was typed with less padding can lie wholly below the first names, and only seem to have blank cells.
        bool onlySeemsBlank = hasGapInCell && Array.IndexOf(cells, default) >= 0;
        bool isContinuation = phrases.Count == 1 && ColumnOf(pieces[0]) > 0 && CountBelow(phrases[0]) <= 1;
        return !onlySeemsBlank && (isContinuation || AreInPlace(cells));
    }

    /// <summary>A list is dealt out to several columns only under dashes.</summary>
    private bool Place(AlignedLine line, Stretch[] cells) => Place(line.Phrases, showsReach ? line.Words : line.Tokens(), cells);

    [MethodImpl(Runtime.Hot)]
    private bool AreInPlace(Stretch[] cells)
    {
        for (int at = 0; at < Width; at++)
        {
            bool isWithin = showsReach && cells[at].Start >= columns[at].Start && cells[at].End <= columns[at].End;
            if (cells[at].End > 0 && !cells[at].LinesUpWith(columns[at]) && !isWithin && _seen?[at].LinesUpWith(cells[at]) != true)
                return false;
        }

        return true;
    }

    [MethodImpl(Runtime.Inline)]
    private int CountBelow(Stretch part)
    {
        int last = ColumnOf(part), count = 0;
        while (last - count >= 0 && columns[last - count].Overlaps(part))
            count++;
        return count;
    }
}
