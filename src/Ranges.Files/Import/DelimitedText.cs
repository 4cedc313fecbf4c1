using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Ranges.Files.Compatibility;
using Sylvan.Data.Csv;

namespace Ranges.Files.Import;

/// <summary>Cuts text at a delimiter, as CSV is cut and as people type it.</summary>
internal static class DelimitedText
{
    public static CsvDataReader Open(TextReader text, char delimiter, CsvStyle style, int bufferSize) => CsvDataReader.Create(text, new CsvDataReaderOptions
    {
        HasHeaders = false,
        Delimiter = delimiter,
        CsvStyle = style,
        BufferSize = bufferSize,
        MaxBufferSize = FileLimits.LineLength,

        // The library would take the label #998 for a comment, so it gets a character that is in no text.
        Comment = '\uFFFF',
    });

    public static List<SampleRow> Sample(string text, int offset, char delimiter, Comments comments)
    {
        var rows = new List<SampleRow>();
        using CsvDataReader csv = Open(new StringReader(text.Substring(offset)), delimiter, CsvStyle.Lax, 1 << 13);
        for (int number = offset > 0 ? 2 : 1, content = 0; content < SampleRow.MostRows && csv.Read(); number++)
        {
            ReadOnlySpan<char> record = FileRuntime.Record(csv);
            string line = WithoutLineEnd(record).ToString();
            string[] fields = HasSpaceBeforeQuote(line.AsSpan(), delimiter) ? Split(line, delimiter) : Fields(csv);
            rows.Add(new SampleRow(SampleRow.Tidy(fields), line, number, offset) { Fields = fields.Length });
            offset += record.Length;
            content += rows[rows.Count - 1].IsNoise ? 0 : 1;
        }

        return text.Contains('#') ? WithoutComments(rows, delimiter, comments) : rows;
    }

    [MethodImpl(Runtime.Inline)]
    public static ReadOnlySpan<char> WithoutLineEnd(ReadOnlySpan<char> record)
    {
        int length = record.Length;
        while (length > 0 && record[length - 1] is '\n' or '\r')
            length--;
        return record.Slice(0, length);
    }

    public static string[] Fields(CsvDataReader csv)
    {
        string[] fields = new string[csv.RowFieldCount];
        for (int i = 0; i < fields.Length; i++)
            fields[i] = FileRuntime.Field(csv, i).ToString();
        return fields;
    }

    public static bool HasSpaceBeforeQuote(ReadOnlySpan<char> line, char delimiter)
    {
        for (int at = line.IndexOf(" \"".AsSpan()); at >= 0; at = line.IndexOf(" \"".AsSpan()))
        {
            ReadOnlySpan<char> before = line.Slice(0, at).TrimEnd(' ');
            if (before.IsEmpty || before[before.Length - 1] == delimiter)
                return true;
            line = line.Slice(at + 1);
        }

        return false;
    }

    /// <summary>CSV has no space before a quoted cell, but people type one, and Import-Csv takes it.</summary>
    public static string[] Split(string line, char delimiter)
    {
        if (!line.Contains('"'))
            return line.Split(delimiter);
        string mark = Regex.Escape(delimiter.ToString());
        string tight = Regex.Replace(line, $"(?<=^|{mark}) *(\"(?:[^\"]|\"\")*\") *", "$1");
        using CsvDataReader csv = Open(new StringReader(tight), delimiter, CsvStyle.Lax, 1 << 10);
        return csv.Read() ? Fields(csv) : [];
    }

    /// <summary>
    /// The fields before a comment at the end of a row, or null if it has none. A # is part of a cell if cells that the
    /// table needs follow it, or if it stands in text as it does in "Room # 4" and "#ops", or in any text of a CSV file.
    /// </summary>
    /// <param name="line">The row.</param>
    /// <param name="delimiter">What parts its cells.</param>
    /// <param name="width">The number of cells in a full row.</param>
    /// <param name="comments">How the file marks them.</param>
    /// <param name="holdsValue">Whether a cell, given with its index, is a value and so can hold no #.</param>
    public static string[]? WithoutComment(
        string line, char delimiter, int width, Comments comments, Func<int, string, bool> holdsValue)
    {
        int start = comments.StartIn(line.AsSpan());
        if (start == line.Length)
            return null;
        string comment = line.Substring(start);
        string[] fields = Split(line.Substring(0, start), delimiter);
        if (comment[0] != '#' || fields.Length == 0)
            return fields;
        if (fields.Length < width && comment.Contains(delimiter))
            return null;
        bool isTyped = !comments.IsStrict || line.Substring(0, start).Contains($" {delimiter}");
        bool readsAsRemark = comment is [_, ' ', ..] && comment.Any(char.IsLetter);
        return fields.Length > width || holdsValue(fields.Length - 1, fields[^1].Trim()) || (isTyped && readsAsRemark)
            ? fields
            : null;
    }

    /// <summary>
    /// A full row is as wide as most rows are, before their comments or with them, whichever more rows agree on.
    /// </summary>
    private static List<SampleRow> WithoutComments(List<SampleRow> rows, char delimiter, Comments comments)
    {
        List<SampleRow> content = rows.FindAll(row => !row.IsNoise);
        var (whole, wholeRows) = Usual(content.Select(row => row.Fields));
        var (bare, bareRows) = Usual(
            content.Select(row => Split(comments.Strip(row.Line.AsSpan()).ToString(), delimiter).Length));
        int width = bareRows > wholeRows || (bareRows == wholeRows && bare > 1) ? bare : whole;
        return rows.ConvertAll(row =>
            !row.IsNoise && WithoutComment(row.Line, delimiter, width, comments, (_, cell) => Looks.StartsWithDigit(cell)) is { } fields
                ? row with { Cells = SampleRow.Tidy(fields), Fields = fields.Length }
                : row);

        static (int Width, int Rows) Usual(IEnumerable<int> widths) =>
            widths.GroupBy(width => width).Select(same => (same.Key, same.Count())).OrderByDescending(same => (same.Item2, same.Key)).FirstOrDefault();
    }
}
