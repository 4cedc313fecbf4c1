using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>
/// Splits rows whose columns are parted by spaces. A row that lines up with a padded table is cut by position, which
/// allows blank cells. Any other is cut at its wide gaps if they give one cell for each column, and else into words.
/// </summary>
internal sealed class AlignedSplitter
{
    private readonly int _width;

    /// <summary>Where each column stands, if the table is padded.</summary>
    private readonly List<Stretch>? _columns;

    private AlignedSplitter(int width, List<Stretch>? columns) => (_width, _columns) = (width, columns);

    private bool IsUnderlined { get; init; }

    /// <summary>Whether a single space may be part of a cell.</summary>
    private bool HasPhrases { get; init; } = true;

    public static AlignedSplitter ForHeader(SampleRow header, List<SampleRow> rows) =>
        AlignedSample.Underline(rows, header.Number - rows[0].Number) is { } underline && underline.Count == header.Cells.Length
            ? new AlignedSplitter(underline.Count, underline) { IsUnderlined = true }
            : new AlignedSplitter(header.Cells.Length, TextSample.IsPadded(header.Line) ? Locate(header) : null);

    /// <summary>With no header, each word is a cell, unless the rows differ in their number of words and are padded.</summary>
    public static AlignedSplitter ForRows(List<SampleRow> rows, int leastWidth)
    {
        List<AlignedLine> lines = [.. rows.Select(row => new AlignedLine(row.Line))];
        if (lines.TrueForAll(line => line.Words.Count == lines[0].Words.Count) || lines.Exists(line => line.Phrases.Count == 1))
            return new AlignedSplitter(Math.Max(leastWidth, lines.Max(line => line.Words.Count)), null) { HasPhrases = false };
        List<Stretch> columns = Occupied(lines);
        var positional = new AlignedSplitter(columns.Count, columns);
        return lines.TrueForAll(line => !line.Text.Contains('\t') && positional.ByPosition(line, columns) is not null)
            && columns.Count >= lines.Max(line => line.Phrases.Count) ? positional
            : lines.TrueForAll(line => line.Phrases.Count == lines[0].Phrases.Count) ? new AlignedSplitter(lines[0].Phrases.Count, null)
            : new AlignedSplitter(lines.Max(line => line.Words.Count), null) { HasPhrases = false };
    }

    /// <summary>The cells, or null if it cannot be told which columns the words belong to.</summary>
    public string[]? Split(string text)
    {
        var line = new AlignedLine(text);
        if (_columns is not null && !text.Contains('\t') && ByPosition(line, _columns) is { } placed)
            return line.Cut(placed);
        if (HasPhrases && line.Phrases.Count == _width)
            return line.Cut(line.Phrases);
        List<Stretch> words = line.Words;
        if (words.Count <= _width)
            return words.Count == 0 || (_columns is not null && words.Count < _width) ? null : line.Cut(words);

        // What is left over belongs to the last column, as a description does; but a wide gap in it shows that an earlier cell has a space.
        var rest = new Stretch(words[_width - 1].Start, words[words.Count - 1].End);
        return _columns is not null && line.Phrases.Count(rest.Overlaps) > 1 ? null : line.Cut([.. words.Take(_width - 1), rest]);
    }

    /// <summary>The stretches in which any line has a phrase.</summary>
    private static List<Stretch> Occupied(List<AlignedLine> lines)
    {
        var columns = new List<Stretch>();
        foreach (Stretch phrase in lines.SelectMany(line => line.Phrases).OrderBy(phrase => phrase.Start))
        {
            if (columns is [.., var last] && phrase.Start <= last.End)
                columns[columns.Count - 1] = last with { End = Math.Max(last.End, phrase.End) };
            else
                columns.Add(phrase);
        }

        return columns;
    }

    private static List<Stretch> Locate(SampleRow header)
    {
        var names = new List<Stretch>();
        foreach (string name in header.Cells)
        {
            int start = header.Line.IndexOf(name, names.Count == 0 ? 0 : names[names.Count - 1].End, StringComparison.Ordinal);
            names.Add(new Stretch(start, start + name.Length));
        }

        return names;
    }

    /// <summary>The cells, if each stands below one name and is flush with it.</summary>
    private Stretch[]? ByPosition(AlignedLine line, List<Stretch> columns)
    {
        var cells = new Stretch[columns.Count];
        bool hasWideGapInCell = false;
        int column = 0;
        foreach (Stretch phrase in line.Phrases)
        {
            // Columns may be one space apart, so a phrase below several names is dealt out word by word.
            foreach (Stretch part in columns.Count(phrase.Overlaps) > 1 ? line.Words.FindAll(phrase.Overlaps) : [phrase])
            {
                if (columns.Count(part.Overlaps) > 1)
                    return null;
                column = Math.Max(columns.FindIndex(part.Overlaps), column);
                hasWideGapInCell |= cells[column] != default && part.Start == phrase.Start && column < columns.Count - 1;
                cells[column] = cells[column] == default ? part : cells[column] with { End = part.End };
            }
        }

        if (cells.Where((cell, index) => cell != default && !cell.LinesUpWith(columns[index])).Any())
            return null;

        // A row that was typed without padding can lie wholly below the first names, and only seem to have blank cells.
        bool mayBeUnpadded = hasWideGapInCell || (!IsUnderlined && line.Phrases.Count == 1 && line.Words.Count > cells.Count(cell => cell != default));
        return mayBeUnpadded && cells.Contains(default) ? null : cells;
    }
}
