using System.Globalization;
using System.Numerics;

namespace Ranges.Kinds.Times;

/// <summary>
/// Reads values by the layouts in -DateFormat, be they text or numbers that JSON, a workbook or PowerShell made of it.
/// </summary>
internal static class DateFormats
{
    /// <summary>.NET throws on any other format of one letter, unless a % marks it as a field.</summary>
    private const string StandardFormats = "dDfFgGmMoOrRstTuyY";

    /// <summary>The kind that the formats describe: Time if none has a date, DateTime if any has a time, else Date.</summary>
    public static RangeKind KindOf(string[] formats) => formats.All(IsTimeOnly) ? TimeKind.WithStep(1)
        : formats.Any(HasTime) ? TimestampKind.Instance
        : DateKind.Instance;

    public static bool TryParseDate(ReadOnlySpan<char> text, TextOptions options, out Period period)
    {
        foreach (string format in options.DateFormats ?? [])
        {
            if (!IsTimeOnly(format) && TryParse(text, format, options, out DateTimeOffset time))
            {
                string fields = FieldsOf(format);
                period = HasTime(format) ? new Period(time.DateTime, time.DateTime, HasTime: true, time.Offset)
                    : fields.Contains("d") ? Period.Day(time.Date)
                    : fields.Contains("M") ? Period.Month(time.Year, time.Month)
                    : Period.Year(time.Year);
                return true;
            }
        }

        period = default;
        return false;
    }

    /// <summary>A format that has a date too gives its time of day, unless the kind is being inferred.</summary>
    public static bool TryParseTime(ReadOnlySpan<char> text, ParseState state, out TimeSpan time)
    {
        foreach (string format in state.Options.DateFormats ?? [])
        {
            if ((state.IsInferring ? IsTimeOnly(format) : HasTime(format))
                && TryParse(text, format, state.Options, out DateTimeOffset read))
            {
                time = read.TimeOfDay;
                return true;
            }
        }

        time = default;
        return false;
    }

    /// <summary>Whether a format is for bare digits of this length, so that no other reading of them may be tried.</summary>
    public static bool ClaimsDigits(int length, TextOptions options) =>
        options.DateFormats?.Any(format => format.Length == length && IsDigitsOnly(format)) == true;

    /// <summary>
    /// A whole number as text, with the leading zeros that it has lost: 930 for HHmm is 0930. Null for any other value.
    /// </summary>
    public static string? SpellNumber(object native, ParseState state)
    {
        if (state.Options.DateFormats is not { } formats || !NumberText.TryConvert(native, state, out BigInteger number)
            || number.Sign < 0)
        {
            return null;
        }

        string digits = Quote.Invariant(number);
        return ClaimsDigits(digits.Length, state.Options) ? digits
            : digits.PadLeft(Array.Find(formats, format => MayHaveLostZeros(digits, format))?.Length ?? 0, '0');
    }

    /// <summary>A day, a month or a short year loses one zero at most, and a full year none.</summary>
    private static bool MayHaveLostZeros(string digits, string format) => IsDigitsOnly(format)
        && (IsTimeOnly(format) ? format.Length > digits.Length : format.Length == digits.Length + 1 && !format.StartsWith("yyyy", StringComparison.Ordinal));

    private static bool IsDigitsOnly(string format) =>
        format.Length > 1 && format.All("yMdHhmsf".Contains) && !format.Contains("MMM");

    private static bool HasTime(string format) => FieldsOf(format).IndexOfAny(['H', 'h']) >= 0;

    private static bool IsTimeOnly(string format) => HasTime(format) && FieldsOf(format).IndexOfAny(['y', 'M', 'd']) < 0;

    /// <summary>
    /// The format without its literal text. A standard format of one letter gives the fields that it stands for.
    /// </summary>
    private static string FieldsOf(string format)
    {
        if (format.Length == 1)
            return format switch { "t" or "T" or "H" or "h" => "H", "d" or "D" or "m" or "M" => "yMd", "y" or "Y" => "yM", _ => "yMdH" };
        if (format.IndexOfAny(['\'', '"', '\\']) < 0)
            return format;
        var fields = new TextBuffer();
        for (int at = 0; at < format.Length; at++)
        {
            if (format[at] is '\'' or '"')
                at = format.IndexOf(format[at], at + 1) is >= 0 and int close ? close : format.Length;
            else if (format[at] == '\\')
                at++;
            else
                fields.Append(format[at]);
        }

        return fields.ToString();
    }

    /// <summary>
    /// Text has lost one zero where a spreadsheet has saved it as a number. More are not made up: 9-17 is no range of
    /// minutes.
    /// </summary>
    private static string WithLostZero(string text, string format) =>
        text.Length == format.Length - 1 && Characters.AreDigits(text.AsSpan()) && MayHaveLostZeros(text, format)
            ? "0" + text
            : text;

    private static bool TryParse(ReadOnlySpan<char> text, string format, TextOptions options, out DateTimeOffset time) =>
        DateTimeOffset.TryParseExact(
            WithLostZero(text.ToString(), format),
            format.Length == 1 && !StandardFormats.Contains(format) ? "%" + format : format,
            options.Culture ?? CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces,
            out time);
}
