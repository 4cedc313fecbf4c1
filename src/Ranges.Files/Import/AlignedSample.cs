using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>The first rows of a file whose columns are parted by spaces, though names and cells may hold spaces too.</summary>
internal static class AlignedSample
{
    /// <summary>Rows looked at below a possible header, to see where its names part.</summary>
    private const int RowsBelow = 20;

    public static List<SampleRow> Read(string text, int offset)
    {
        var rows = new List<SampleRow>();
        var content = new List<(int Index, AlignedLine Line)>();
        for (int number = offset > 0 ? 2 : 1; offset < text.Length && content.Count < SampleRow.MostRows; number++)
        {
            int end = text.IndexOf('\n', offset) is >= 0 and int found ? found : text.Length;
            string whole = text.Substring(offset, end - offset).TrimEnd('\r');
            AlignedLine line = LineOf(whole);
            rows.Add(new SampleRow(line.Cut(line.Words), whole, number, offset));
            if (!rows[rows.Count - 1].IsNoise)
                content.Add((rows.Count - 1, line));
            offset = end + 1;
        }

        for (int i = 0; i < content.Count; i++)
        {
            var (index, line) = content[i];
            List<Stretch> cells = Underline(rows, index) is { } underline && Under(underline, line) is { } names ? names
                : !HasNumber(line) ? Names(
                    line,
                    [.. content.Skip(i + 1).Take(RowsBelow).Select(row => row.Line).Where(below => below.Text != line.Text)])
                : line.Words;
            rows[index] = rows[index] with { Cells = line.Cut(cells) };
        }

        return rows;
    }

    /// <summary>
    /// A line without the comment after its numbers. A # before them may start a name, as in "Ticket #" or "#ops".
    /// </summary>
    public static AlignedLine LineOf(string text)
    {
        var line = new AlignedLine(text);
        if (!text.Contains('#') || Lines.IsComment(text.AsSpan()))
            return line;
        int start = Comments.Plain.StartIn(line.Text.AsSpan());
        string comment = line.Text.Substring(start);
        bool followsNumber = line.Text.Take(start).Any(Characters.IsDigit);
        return followsNumber && (comment is [_, ' ', ..] || !comment.Any(Characters.IsDigit)) ? line.UpTo(start) : line;
    }

    /// <summary>The dashes below a row, if each column has its own.</summary>
    public static List<Stretch>? Underline(List<SampleRow> rows, int index) =>
        index + 1 < rows.Count && rows[index + 1] is { Cells.Length: > 1 } next && Lines.IsRule(next.Line.AsSpan())
            ? new AlignedLine(next.Line).Words
            : null;

    /// <summary>The first padded row that has dashes below each of its names.</summary>
    public static SampleRow? FindUnderlined(List<SampleRow> rows) => rows.Where((row, index) => !row.IsNoise && TextSample.IsPadded(row.Line)
        && Underline(rows, index) is { } underline && Under(underline, new AlignedLine(row.Line)) is not null).FirstOrDefault();

    private static bool HasNumber(AlignedLine line) => line.Words.Exists(word => Characters.IsDigit(line.Text[word.Start]));

    /// <summary>The names above an underline, unless a word is above none of its parts or several.</summary>
    private static List<Stretch>? Under(List<Stretch> underline, AlignedLine header) =>
        header.Words.Count > FileLimits.Columns || header.Words.Exists(word => underline.Count(word.Overlaps) != 1) ? null
            : [.. underline.Select(dashes => header.Words.FindAll(dashes.Overlaps) is [var first, ..] words
                ? first with { End = words[words.Count - 1].End }
                : default)];

    /// <summary>
    /// In a padded table, a single space parts two names only if it runs down through the rows and each name has cells
    /// below it.
    /// </summary>
    private static List<Stretch> Names(AlignedLine header, List<AlignedLine> below)
    {
        if (header.Phrases.Count == 1 || header.Words.Count > FileLimits.Columns
            || (below.Count > 0 && below.TrueForAll(line => line.Phrases.Count == 1 && line.Words.Count == header.Words.Count)))
        {
            return header.Words;
        }

        // Whoever pads with runs of tabs parts no names by a space.
        if (header.HasTabs && below.Exists(line => line.Text.Split('\t').Length > line.Phrases.Count)
            && below.TrueForAll(line => line.Phrases.Count <= header.Phrases.Count))
        {
            return header.Phrases;
        }

        // A footer has its words anywhere.
        below = below.Exists(line => line.Phrases.Count > 1)
            ? below.FindAll(line => line.Phrases.Count > 1 || line.Indent > header.Indent)
            : below;
        var names = new List<Stretch>();
        foreach (Stretch word in header.Words)
        {
            if (!header.Phrases.Exists(phrase => phrase.Start == word.Start) && !AreApart(names[^1], word, below))
                names[^1] = names[^1] with { End = word.End };
            else
                names.Add(word);
        }

        return names;
    }

    /// <summary>
    /// "Owner name" lines up with "Field Sales" by chance, unless one of the two is a number or is seen with a wide gap
    /// before it.
    /// </summary>
    private static bool AreApart(Stretch left, Stretch right, List<AlignedLine> below)
    {
        bool haveCells = below.Exists(line => line.Words.Exists(left.LinesUpWith))
            && below.Exists(line => line.Words.Exists(right.LinesUpWith));
        return haveCells && below.TrueForAll(line => line.IsBlank(left.End))
            && below.Exists(line => HasNumberAt(line) || HasGap(line));

        bool HasNumberAt(AlignedLine line) =>
            line.Words.Exists(
                word => (word.LinesUpWith(left) || word.LinesUpWith(right)) && Characters.IsDigit(line.Text[word.End - 1]))
            && line.Words.Exists(right.LinesUpWith);

        bool HasGap(AlignedLine line) => line.Phrases.Exists(phrase => phrase.Start > left.End && phrase.LinesUpWith(right));
    }
}
