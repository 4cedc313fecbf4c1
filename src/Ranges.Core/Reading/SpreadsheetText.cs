using System.Runtime.CompilerServices;

namespace Ranges.Reading;

/// <summary>
/// Keeps text in a CSV file as text when a spreadsheet opens it, and takes the protection off again on reading. What
/// starts like a formula gets an apostrophe; what would become a date or lose digits is written as ="text".
/// </summary>
internal static class SpreadsheetText
{
    /// <summary>Spreadsheets show longer numbers in exponent form, and save them so.</summary>
    private const int SafeDigits = 11;

    /// <summary>The text as it is to be written, or null if it is safe as it is.</summary>
    [MethodImpl(Runtime.Inline)]
    public static string? Protect(ReadOnlySpan<char> text) =>
        text.IsEmpty
            || (text.Length > 3 && char.IsLetter(text[0])
                && (text.Length > 14 || !Characters.IsDigit(text[text.Length - 1]) || !MayStartMonth(text)))
            ? null
            : ProtectSuspect(text);

    [MethodImpl(Runtime.Inline)]
    public static ReadOnlySpan<char> Unprotect(ReadOnlySpan<char> text) =>
        text.Length > 1 && text[0] is '=' or '\'' ? UnprotectSuspect(text) : text;

    private static bool MayStartMonth(ReadOnlySpan<char> text) => (text[0] | 0x20) is 'j' or 'f' or 'm' or 'a' or 's' or 'o' or 'n' or 'd'
        && "jan feb mar apr may jun jul aug sep oct nov dec".AsSpan().IndexOf(
            text.Slice(0, 3), StringComparison.OrdinalIgnoreCase)
            is >= 0 and int at
        && at % 4 == 0
        && (!char.IsLetter(text[3]) || DateText.LooksLikeSpreadsheetDate(Spaced(text)));

    private static string Spaced(ReadOnlySpan<char> text) =>
        text.IndexOfAny("0123456789".AsSpan()) is var at ? $"{text.Slice(0, at).ToString()} {text.Slice(at).ToString()}" : "";

    private static bool StartsLikeFormula(ReadOnlySpan<char> text) =>
        text.TrimStart('\'').TrimStart() is [('=' or '+' or '-' or '@'), ..] || text is [('\t' or '\r'), ..];

    private static string? ProtectSuspect(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> digits = text[0] == '-' ? text.Slice(1) : text;
        if (digits.Length <= SafeDigits && NumberText.TryParsePlain(digits, out _))
            return null;
        if (WouldBeConverted(text))
            return $"=\"{text.ToString()}\"";
        return StartsLikeFormula(text) ? "'" + text.ToString() : null;
    }

    /// <summary>
    /// Long, zero-led or signed digits, exponents, 100,200, and what reads as a date but is not written as ours: 1-10,
    /// 3/4/26, 10-Jan, MAR1.
    /// </summary>
    private static bool WouldBeConverted(ReadOnlySpan<char> text)
    {
        if (text.Length > 200 || text.IndexOf('"') >= 0)
            return false;
        if (text.Length > 3 && char.IsLetter(text[0]))
            return MayStartMonth(text);
        ReadOnlySpan<char> rest = text[0] is '+' or '-' ? text.Slice(1) : text;
        int first = Characters.CountDigits(rest);
        if (first == 0 || first == rest.Length)
            return first > 0;
        return MarksBetweenDigits(rest) switch
        {
            "-" or "/" or "E" or ".E" or "E+" or ".E+" or "E-" or ".E-" => true,
            "--" or "//" => first != 4 && rest.Length - rest.LastIndexOfAny('-', '/') <= 3,
            var marks => (marks.Trim(',').Length == 0 && NumberText.GroupMark(rest, out _) is not null)
                || (rest[first] is '-' or ' ' && rest.Length == first + 4 && DateText.LooksLikeSpreadsheetDate(rest.ToString())),
        };
    }

    private static string MarksBetweenDigits(ReadOnlySpan<char> text) =>
        string.Concat(text.ToString().Where(c => !Characters.IsDigit(c))).ToUpperInvariant();

    private static ReadOnlySpan<char> UnprotectSuspect(ReadOnlySpan<char> text)
    {
        if (text[0] == '\'')
            return StartsLikeFormula(text.Slice(1)) ? text.Slice(1) : text;
        return text is ['=', '"', .., '"'] && text.Slice(2, text.Length - 3) is var inner && inner.IndexOf('"') < 0
            ? inner
            : text;
    }
}
