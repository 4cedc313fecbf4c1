namespace Ranges.Kinds.Labels;

/// <summary>
/// Blocks of phone numbers whose end gives only its last digits: +14255550100-99 and +1 425 555 0100 - 0199. A dash is
/// also part of many single numbers, and in Germany and Austria it sets off the extension.
/// </summary>
internal readonly record struct PhoneRange(string Start, string End, bool IsCertain)
{
    private const int MostDigits = 15;
    private const int NorthAmericanDigits = 11;
    private static readonly string[] s_separators = ["..", " to ", "–", "—", "-"];

    public static bool Refuse(ParseState state) => state.Fail(
        ErrorId.AmbiguousValue,
        "may be one phone number, or several.",
        "Write a range without spaces, as in +14255550100-0199, and one number as bare digits after its +.");

    /// <summary>The ends, if a number written with spaces or dashes is or may be a range; else null.</summary>
    public static PhoneRange? Find(ReadOnlySpan<char> item)
    {
        if (item.Length > 90 || !(item is ['+', ..] || Characters.StartsWith(item, "tel:+")))
            return null;
        string text = item.ToString();
        int secondPlus = text.LastIndexOf('+');
        foreach (string separator in s_separators)
        {
            int before = secondPlus > text.IndexOf('+') ? secondPlus : text.Length - 1;
            int at = text.LastIndexOf(separator, before, StringComparison.OrdinalIgnoreCase);
            if (at < 0 || PhoneText.Normalize(text.AsSpan(0, at).TrimEnd()) is not { } start)
                continue;
            string end = text.Substring(at + separator.Length).Trim();
            if (PhoneText.Normalize(end.AsSpan()) is { } whole)
                return new PhoneRange(start, whole, IsCertain: true);
            if (Characters.AreDigits(end.AsSpan()) && end.Length < start.Length)
                return Judge(start, end, isDash: separator.Length == 1, isSpaced: text[at - 1] == ' ' || separator != "-");
        }

        return null;
    }

    /// <summary>Every number of North America has 11 digits, so a longer one holds a second.</summary>
    public static bool IsTooLong(string number) => number[1] == '1' && number.Length - 1 > NorthAmericanDigits;

    /// <summary>The end that replaces the last digits of an international number; null for other names.</summary>
    public static string? CompleteEnd(in Run start, ReadOnlySpan<char> end)
    {
        if (start.Series is not LabelSeries { IsDialled: true, Prefix: "+", MinDigits: > 6 } series
            || !Characters.AreDigits(end) || end.Length > series.MinDigits)
        {
            return null;
        }

        string first = series.TextAt(start.Start);
        return first.Substring(0, first.Length - end.Length) + end.ToString();
    }

    private static PhoneRange? Judge(string start, string end, bool isDash, bool isSpaced)
    {
        int digits = start.Length - 1;
        bool isAmerican = start[1] == '1';
        if (!isDash || digits + end.Length > MostDigits || (isAmerican && digits == NorthAmericanDigits))
            return new PhoneRange(start, end, IsCertain: true);

        string replaced = start.Substring(start.Length - end.Length);
        if (isAmerican || string.CompareOrdinal(replaced, end) >= 0)
            return null;
        bool hasExtensions = start.StartsWith("+49", StringComparison.Ordinal)
            || start.StartsWith("+43", StringComparison.Ordinal);
        bool isRound = replaced[replaced.Length - 1] == '0' && end[end.Length - 1] == '9';
        bool mayBeRange = isSpaced ? digits >= 8 : (digits >= 10 && isRound) || (digits >= 11 && !hasExtensions);
        return mayBeRange ? new PhoneRange(start, end, IsCertain: false) : null;
    }
}
