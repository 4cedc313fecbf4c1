using System.Runtime.CompilerServices;

namespace Ranges.Files.Import;

/// <summary>The lines that hold no data, in any text file.</summary>
internal static class Lines
{
    /// <summary>Starts the line by which exported text names its kind.</summary>
    public const string KindMark = "# Kind: ";

    private static readonly string[] s_spreadsheetErrors =
        ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"];
    private static readonly string[] s_totals = ["Total", "Totals", "Subtotal", "Grand total", "Sum", "Summe", "Gesamt"];

    /// <summary>Blank lines, comments, and the rules, fences and row counts that tools put round tables.</summary>
    public static bool IsNoise(ReadOnlySpan<char> line) => SortOf(line) is not null;

    /// <summary>What a line is, if its text alone shows that it is no row.</summary>
    public static LineSort? SortOf(ReadOnlySpan<char> line) =>
        line.Trim() is [] or ['\uFEFF' or '\u001A'] ? LineSort.Blank
        : IsComment(line) ? LineSort.Comment
        : IsRule(line) || line.StartsWith("```".AsSpan()) ? LineSort.Rule
        : IsRowCount(line.Trim()) ? LineSort.Footer
        : null;

    /// <summary>Whether text has so many whole lines that are not noise.</summary>
    public static bool HasContent(ReadOnlySpan<char> text, int count)
    {
        for (; count > 0 && text.IndexOf('\n') is >= 0 and int end; text = text.Slice(end + 1))
            count -= IsNoise(text.Slice(0, end)) ? 0 : 1;
        return count == 0;
    }

    /// <summary>Whether a line's first character leaves it possible that the line is noise.</summary>
    [MethodImpl(Runtime.Inline)]
    public static bool MayBeNoise(char first) =>
        first is <= ' ' or '#' or '-' or '=' or '+' or '|' or '`' or '(' or '_' or >= '~';

    /// <summary>
    /// A # starts a comment, unless it starts a label such as #998, or is what a spreadsheet shows for a lost value.
    /// </summary>
    public static bool IsComment(ReadOnlySpan<char> line)
    {
        line = line.TrimStart('\uFEFF').TrimStart();
        if (line is not ['#', ..] || (line.Length > 1 && (Characters.IsDigit(line[1]) || line[1] == '[')))
            return false;
        foreach (string error in s_spreadsheetErrors)
        {
            if (line.StartsWith(error.AsSpan()))
                return false;
        }

        return true;
    }

    /// <summary>A line of dashes or the like, or the edge of a drawn box.</summary>
    public static bool IsRule(ReadOnlySpan<char> line)
    {
        bool hasStroke = false;
        for (int at = 0; at < line.Length; at++)
        {
            bool isStroke = line[at] is '-' or '=' or '_' or '~' or (>= '\u2500' and <= '\u257F');
            if (!isStroke && line[at] is not ('+' or '|' or ':' or ' ' or '\t' or '\r'))
                return false;
            hasStroke |= isStroke && at > 0 && line[at - 1] == line[at];
        }

        return hasStroke;
    }

    [MethodImpl(Runtime.Inline)]
    public static bool MayBeTotal(char first) => first is 'T' or 'S' or 'G';

    /// <summary>
    /// Only with a capital: names in lists of accounts and services are in lower case, and one service is called sum.
    /// </summary>
    public static bool IsTotal(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim().TrimEnd(':');
        foreach (string word in s_totals)
        {
            if (cell.Length == word.Length && cell[0] == word[0] && Characters.Is(cell, word))
                return true;
        }

        return false;
    }

    /// <summary>What database shells print below a result: (3 rows), (1 row affected).</summary>
    private static bool IsRowCount(ReadOnlySpan<char> line) => line is ['(', .. var inner, ')'] && Characters.CountDigits(inner) is > 0 and int digits
        && inner.Slice(digits) is " row" or " rows" or " row affected" or " rows affected";
}
