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
            var line = new AlignedLine(text.Substring(offset, end - offset).TrimEnd('\r'));
            rows.Add(new SampleRow(line.Cut(line.Words), line.Text, number, offset));
            if (!rows[rows.Count - 1].IsNoise)
                content.Add((rows.Count - 1, line));
            offset = end + 1;
        }

        for (int i = 0; i < content.Count; i++)
        {
            var (index, line) = content[i];
            List<Stretch> cells = Underline(rows, index) is { } underline && Under(underline, line) is { } names ? names
                : !HasNumber(line) ? Names(line, [.. content.Skip(i + 1).Take(RowsBelow).Select(row => row.Line).Where(below => below.Text != line.Text)])
                : line.Words;
            rows[index] = rows[index] with { Cells = line.Cut(cells) };
        }

        return rows;
    }

    /// <summary>The dashes below a row, if each column has its own.</summary>
    public static List<Stretch>? Underline(List<SampleRow> rows, int index) =>
        index + 1 < rows.Count && rows[index + 1] is { Cells.Length: > 1 } next && Lines.IsRule(next.Line.AsSpan()) ? new AlignedLine(next.Line).Words : null;

    private static bool HasNumber(AlignedLine line) => line.Words.Exists(word => Characters.IsDigit(line.Text[word.Start]));

    /// <summary>The names above an underline, unless a word is above none of its parts or several.</summary>
    private static List<Stretch>? Under(List<Stretch> underline, AlignedLine header) =>
        header.Words.Count > FileLimits.Columns || header.Words.Exists(word => underline.Count(word.Overlaps) != 1) ? null
            : [.. underline.Select(dashes => header.Words.FindAll(dashes.Overlaps) is [var first, ..] words
                ? first with { End = words[words.Count - 1].End }
                : default)];

    /// <summary>In a padded table, a single space parts two names only if it runs down through the rows and each name has cells below it.</summary>
    private static List<Stretch> Names(AlignedLine header, List<AlignedLine> below)
    {
        if (header.Phrases.Count == 1 || header.Words.Count > FileLimits.Columns
            || (below.Count > 0 && below.TrueForAll(line => line.Phrases.Count == 1 && line.Words.Count == header.Words.Count)))
        {
            return header.Words;
        }
        var names = new List<Stretch>();
        foreach (Stretch word in header.Words)
        {
            if (!header.Phrases.Exists(phrase => phrase.Start == word.Start) && !AreApart(names[names.Count - 1], word))
                names[names.Count - 1] = names[names.Count - 1] with { End = word.End };
            else
                names.Add(word);
        }

        return names;

        bool AreApart(Stretch left, Stretch right) =>
            below.TrueForAll(line => line.IsBlank(left.End)) && below.Exists(line => line.Words.Exists(left.LinesUpWith))
                && below.Exists(line => line.Words.Exists(right.LinesUpWith));
    }
}
