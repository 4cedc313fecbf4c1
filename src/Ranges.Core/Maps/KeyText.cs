using System.Text.RegularExpressions;

namespace Ranges.Maps;

/// <summary>Ranges of keys that have no successor, as text: apple..peach.</summary>
internal static class KeyText
{
    public const string KindName = "Text";

    /// <summary>Of three dots in a row, the first belongs to the start, as in "Acme Inc...Zenith".</summary>
    private static readonly Regex[] s_separators = [new(@"\.\.(?!\.)"), new(" to "), new("–"), new("—"), new("-")];

    /// <summary>The order of -Kind Text: by character, whatever the letter case and the culture.</summary>
    public static Comparison<object> Alphabetical { get; } = (a, b) => string.Compare(
        Quote.Invariant(a), Quote.Invariant(b), StringComparison.OrdinalIgnoreCase);

    public static string Of(object? start, object? end) => $"{Quote.Invariant(start)}..{Quote.Invariant(end)}";

    /// <summary>The two ends, parted at the strongest separator that stands in the text exactly once.</summary>
    public static string[]? Split(string text) => s_separators
        .Select(separator => separator.Split(text).Select(end => end.Trim()).ToArray())
        .FirstOrDefault(ends => ends.Length > 1) is [{ Length: > 0 }, { Length: > 0 }] two ? two : null;
}
