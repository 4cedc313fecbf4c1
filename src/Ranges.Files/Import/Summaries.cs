using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>Knows the counts, pages and dates that tools print below a table.</summary>
internal static class Summaries
{
    private const string Things = @"(rows?|records?|entry|entries|items?|results?|lines?|objects?|matches)(\(s\))?";

    /// <summary>The footers of tools that have a number in them which is no value: counts, pages and dates.</summary>
    private const string Summary = $@"(?ix) ^\W* (
        \d[\d,]* \ (\w+\ )? {Things} \ (selected|found|displayed|returned|affected|listed|shown|in\ set|in\ total) \b
        | (total|count|number\ of|{Things}) \b [^\d]* [:=] | total \b [^\d]* \d+ \ \p{{L}} | page\ \d+\ of\ \d | (copyright|©|as\ of) \W+ (c\)\ )? \d
        | (\w+\ )? (generated|exported|printed|created|updated) (: | \ (on|at|by|from)\b | \ \d+[-/.]\d) )";

    private const string BareCount = $@"(?i)^\W*\d[\d,]* {Things}\W*$";

    /// <summary>A line with none of these is spared the patterns.</summary>
    private static readonly string[] s_summaryHints = [":", "=", "ed", " of ", " in ", "otal", "found", "shown", "right", "©"];

    /// <summary>Each summary, and each row of sums, has one of these among its first three words.</summary>
    private static readonly string[] s_keywords =
    [
        "row", "rows", "record", "records", "entry", "entries", "item", "items", "result", "results", "line", "lines", "object",
        "objects", "matches", "total", "totals", "subtotal", "sum", "summe", "gesamt", "count", "number", "page", "copyright", "as",
        "generated", "exported", "printed", "created", "updated",
    ];

    /// <summary>For each first letter, a bit for each length that a keyword has.</summary>
    private static readonly int[] s_lengths = [.. Enumerable.Range('a', 26)
        .Select(letter => s_keywords.Where(word => word[0] == letter).Aggregate(0, (bits, word) => bits | (1 << word.Length)))];

    public static bool IsSummary(string line) =>
        Array.Exists(s_summaryHints, line.Contains) && Regex.IsMatch(line.Substring(0, Math.Min(line.Length, 200)), Summary);

    public static bool IsBareCount(string line) => Regex.IsMatch(line, BareCount);

    /// <summary>False for a line that starts with a letter or digit and is surely no summary and no row of sums.</summary>
    [MethodImpl(Runtime.Hot)]
    public static bool MayBeOne(ReadOnlySpan<char> line, List<Stretch> words)
    {
        for (int i = 0; i < 3 && i < words.Count && (i == 0 || words[i].Start == words[i - 1].End + 1); i++)
        {
            if (StartsWithKeyword(line.Slice(words[i].Start)))
                return true;
        }

        return false;
    }

    [MethodImpl(Runtime.Hot)]
    private static bool StartsWithKeyword(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && (text[length] | 0x20) is >= 'a' and <= 'z')
            length++;
        bool isWord = length is > 0 and < 32 && (length == text.Length || !Characters.IsDigit(text[length]));
        if (!isWord || (s_lengths[(text[0] | 0x20) - 'a'] & (1 << length)) == 0)
            return false;
        foreach (string keyword in s_keywords)
        {
            if (keyword.Length == length && Characters.Is(text.Slice(0, length), keyword))
                return true;
        }

        return false;
    }
}
