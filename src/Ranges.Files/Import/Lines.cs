using System.Runtime.CompilerServices;

namespace Ranges.Files.Import;

/// <summary>The lines that hold no data, in any text file.</summary>
internal static class Lines
{
    /// <summary>Starts the line by which exported text names its kind.</summary>
    public const string KindMark = "# Kind: ";

    private static readonly string[] s_spreadsheetErrors = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"];
    private static readonly string[] s_totals = ["Total", "Totals", "Subtotal", "Grand total", "Sum", "Summe", "Gesamt"];

    /// <summary>Blank lines, comments, and the rules, fences and row counts that tools put round tables.</summary>
    public static bool IsNoise(ReadOnlySpan<char> line) =>
        IsComment(line) || line.Trim() is [] or ['\uFEFF' or '\u001A'] || IsRule(line) || line.StartsWith("```".AsSpan()) || IsRowCount(line.Trim());

    /// <summary>Whether text has so many whole lines that are not noise.</summary>
    public static bool HasContent(ReadOnlySpan<char> text, int count)
    {
        for (int end; count > 0 && (end = text.IndexOf('\n')) >= 0; text = text.Slice(end + 1))
            count -= IsNoise(text.Slice(0, end)) ? 0 : 1;
        return count == 0;
    }

    /// <summary>Whether a line's first character leaves it possible that the line is noise.</summary>
    public static bool MayBeNoise(char first) => first is <= ' ' or '#' or '-' or '=' or '+' or '|' or '`' or '(' or > '~';

    /// <summary>A # starts a comment, unless it starts a label such as #998, or is what a spreadsheet shows for a lost value.</summary>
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

    public static bool IsRule(ReadOnlySpan<char> line) =>
        (line.IndexOf("--".AsSpan()) >= 0 || line.IndexOf("==".AsSpan()) >= 0) && line.Trim("-=+|: \t".AsSpan()).IsEmpty;

    /// <summary>Drops a comment at the end of a line of list text, and the byte-order mark of a file that was joined on.</summary>
    [MethodImpl(Runtime.Inline)]
    public static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> line)
    {
        line = line is ['\uFEFF', ..] ? line.Slice(1) : line;
        return line.IndexOf('#') < 0 ? line : line.Slice(0, CommentStart(line));
    }

    [MethodImpl(Runtime.Inline)]
    public static bool MayBeTotal(char first) => first is 'T' or 'S' or 'G';

    /// <summary>Only with a capital: names in lists of accounts and services are in lower case, and one service is called sum.</summary>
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

    private static int CommentStart(ReadOnlySpan<char> line)
    {
        for (int at = 1; at < line.Length; at++)
        {
            if (line[at] == '#' && char.IsWhiteSpace(line[at - 1]) && IsComment(line.Slice(at)))
                return at;
        }

        return line.Length;
    }

    /// <summary>What database shells print below a result: (3 rows), (1 row affected).</summary>
    private static bool IsRowCount(ReadOnlySpan<char> line) => line is ['(', .. var inner, ')'] && Characters.CountDigits(inner) is > 0 and int digits
        && inner.Slice(digits) is " row" or " rows" or " row affected" or " rows affected";
}
