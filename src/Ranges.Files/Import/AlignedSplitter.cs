using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>
/// Splits rows whose columns are parted by spaces. A row that lines up with a padded header is cut by position, which
/// allows blank cells. Any other is cut at its wide gaps if they give one cell for each column, and else into words.
/// </summary>
internal sealed class AlignedSplitter
{
    private readonly int _width;
    private readonly bool _isUnderlined;
    private readonly bool _hasPhrases;

    /// <summary>Where each column stands, if the header is padded or underlined.</summary>
    private readonly List<Stretch>? _columns;

    public AlignedSplitter(TableHead head, List<SampleRow> rows)
    {
        _width = head.Names.Count;
        _hasPhrases = head.IsHeader || AlignedSample.HasPhrases([.. rows.Where(row => row.Number >= head.First.Number && !row.IsNoise).Select(row => new AlignedLine(row.Line))]);
        if (!head.IsHeader)
            return;
        List<Stretch>? underline = AlignedSample.Underline(rows, rows.FindIndex(row => row.Number == head.First.Number));
        _isUnderlined = underline?.Count == _width;
        _columns = _isUnderlined ? underline : new AlignedLine(head.First.Line).Phrases.Count > 1 ? Locate(head.First) : null;
    }

    /// <summary>The cells, or null if it cannot be told which columns the words belong to.</summary>
    public string[]? Split(string text)
    {
        var line = new AlignedLine(text);
        if (_columns is not null && !text.Contains('\t') && ByPosition(line, _columns) is { } placed)
            return line.Cut(placed);
        if (_hasPhrases && line.Phrases.Count == _width)
            return line.Cut(line.Phrases);
        List<Stretch> words = line.Words;
        if (words.Count <= _width)
            return words.Count == 0 || (_columns is not null && words.Count < _width) ? null : line.Cut(words);

        // What is left over belongs to the last column, as a description does; but a wide gap in it shows that an earlier cell has a space.
        var rest = new Stretch(words[_width - 1].Start, words[words.Count - 1].End);
        return _columns is not null && line.Phrases.Count(rest.Overlaps) > 1 ? null : line.Cut([.. words.Take(_width - 1), rest]);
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
        bool mayBeUnpadded = hasWideGapInCell || (!_isUnderlined && line.Phrases.Count == 1 && line.Words.Count > cells.Count(cell => cell != default));
        return mayBeUnpadded && cells.Contains(default) ? null : cells;
    }
}
