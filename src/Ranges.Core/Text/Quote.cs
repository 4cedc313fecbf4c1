using System.Globalization;

namespace Ranges.Text;

/// <summary>Puts users' values into messages and onto the screen.</summary>
internal static class Quote
{
    private const int Longest = 80;

    public static string Of(ReadOnlySpan<char> text) =>
        $"'{Printable(text.Length > Longest ? text.Slice(0, Longest).ToString() + "..." : text.ToString())}'";

    public static string Of(string? text) => Of((object?)text);

    public static string Of(object? value) => value switch
    {
        null => "$null",
        object[] items => Of(string.Join(",", items.Take(Longest).Select(Invariant)).AsSpan()),
        _ => Of(Invariant(value).AsSpan()),
    };

    public static string List(IEnumerable<string> names) =>
        string.Join(", ", names.Take(30).Select(Of)) + (names.Skip(30).Any() ? ", ..." : "");

    /// <summary>A count with thousands separators.</summary>
    public static string Count(IFormattable count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>The value's text, the same in every culture.</summary>
    public static string Invariant(object? value) => value switch
    {
        string text => text,
        DateTime time => time.ToString(
            time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFFFFFF",
            CultureInfo.InvariantCulture),
        DateTimeOffset time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => value?.ToString() ?? "",
    };

    /// <summary>Spells out the characters that would move the cursor, start an escape sequence or reorder a line.</summary>
    public static string Printable(string text) => text.Any(IsUnsafe)
        ? string.Concat(text.Select(c => c switch
        {
            '\n' => "\\n",
            '\r' => "\\r",
            '\t' => "\\t",
            _ => IsUnsafe(c) ? "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture) : c.ToString(),
        }))
        : text;

    private static bool IsUnsafe(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
