using System.Text.RegularExpressions;

namespace Ranges.Files.Import;

/// <summary>
/// Splits rows whose columns are parted by spaces. A row with one word for each column is split into words; any other,
/// and every row under an underlined header, by where its words stand below the header's.
/// </summary>
internal sealed class AlignedSplitter
{
    private readonly int _width;
    private readonly List<(int Start, int End)>? _spans;
    private readonly bool _isUnderlined;

    public AlignedSplitter(TableHead head, List<SampleRow> rows)
    {
        _width = head.Names.Count;
        _isUnderlined = rows.Find(row => row.Number == head.First.Number + 1) is { } next && Lines.IsRule(next.Line.AsSpan());
        if (!head.IsHeader || !(_isUnderlined || head.First.Line.Trim().Contains("  ")))
            return;
        _spans = [];
        foreach (string name in head.First.Cells)
        {
            int start = head.First.Line.IndexOf(name, _spans.Count == 0 ? 0 : _spans[_spans.Count - 1].End, StringComparison.Ordinal);
            _spans.Add((start, start + name.Length));
        }
    }

    public static List<SampleRow> Sample(string text, int offset)
    {
        var rows = new List<SampleRow>();
        for (int number = offset > 0 ? 2 : 1; offset < text.Length && rows.Count < SampleRow.MostRows; number++)
        {
            int end = text.IndexOf('\n', offset) is >= 0 and int found ? found : text.Length;
            string line = text.Substring(offset, end - offset).TrimEnd('\r');
            rows.Add(new SampleRow([.. Words(line).Select(word => line.Substring(word.Start, word.End - word.Start))], line, number, offset));
            offset = end + 1;
        }

        // Names may hold single spaces: an underline shows where they start, or wider gaps do.
        int usual = HeadFinder.UsualWidth(rows.Where(row => !row.IsNoise).Skip(1));
        for (int i = 0; i < rows.Count; i++)
        {
            string line = rows[i].Line;
            string[] wide = Regex.Split(line.Trim(), @"\s{2,}|\t");
            if (i + 1 < rows.Count && !rows[i].IsNoise && Lines.IsRule(rows[i + 1].Line.AsSpan()) && rows[i + 1].Cells.Length > 1)
                rows[i] = rows[i] with { Cells = ByPosition(line, Words(rows[i + 1].Line)) ?? rows[i].Cells };
            else if (rows[i].Cells.Length > usual && wide.Length > 1 && wide.Length >= usual - 1 && !line.Any(Characters.IsDigit))
                rows[i] = rows[i] with { Cells = wide };
        }

        return rows;
    }

    /// <summary>The cells, or null if it cannot be told which columns the words belong to.</summary>
    public string[]? Split(string line)
    {
        List<(int Start, int End)> words = Words(line);
        if (_spans is not null && (_isUnderlined || words.Count != _width) && ByPosition(line, _spans) is { } placed)
            return placed;
        if (_spans is not null && words.Count < _width)
            return null;

        // What is left over belongs to the last column, as a description does.
        if (words.Count > _width)
            words = [.. words.Take(_width - 1), (words[_width - 1].Start, words[words.Count - 1].End)];
        return [.. words.Select(word => line.Substring(word.Start, word.End - word.Start))];
    }

    private static List<(int Start, int End)> Words(string line)
    {
        var words = new List<(int, int)>();
        for (int at = 0; at < line.Length; at++)
        {
            int start = at;
            while (at < line.Length && line[at] is not (' ' or '\t'))
                at++;
            if (at > start)
                words.Add((start, at));
        }

        return words;
    }

    private static string[]? ByPosition(string line, List<(int Start, int End)> spans)
    {
        var cells = new (int Start, int End)?[spans.Count];
        int column = -1, previousEnd = -2;
        foreach (var (start, end) in Words(line))
        {
            int first = spans.FindIndex(span => span.Start < end && start < span.End);
            if (first >= 0 && first + 1 < spans.Count && spans[first + 1].Start < end)
                return null;
            if (first >= 0 || start > previousEnd + 1)
                column = first >= 0 ? first : Math.Max(spans.FindLastIndex(span => span.Start <= start), 0);
            cells[column] = (cells[column]?.Start ?? start, end);
            previousEnd = end;
        }

        return [.. cells.Select(cell => cell is var (start, end) ? line.Substring(start, end - start) : "")];
    }
}
