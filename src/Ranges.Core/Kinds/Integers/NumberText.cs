using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ranges.Kinds.Integers;

/// <summary>
/// Whole numbers as people and spreadsheets write them. Nothing is rounded, and nothing with two readings is guessed.
/// </summary>
internal static class NumberText
{
    /// <summary>Spreadsheets keep 15 digits; a larger floating-point number has probably lost some.</summary>
    private const double LargestExact = 1e15;
    private const string LostDigits =
        "Digits have been lost, probably in a spreadsheet. Format that column as text and enter the numbers again.";

    /// <summary>The common case: up to 18 digits with no leading zero.</summary>
    [MethodImpl(Runtime.Inline)]
    public static bool TryParsePlain(ReadOnlySpan<char> text, out long number)
    {
        number = (uint)(text.Length - 1) < 18 && (text[0] != '0' || text.Length == 1) ? Digits.Read(text) : -1;
        return number >= 0;
    }

    public static bool TryParse(ReadOnlySpan<char> text, int radix, ParseState state, out BigInteger number)
    {
        number = default;
        if (text.Length is 0 or > 130)
            return false;
        bool isNegative = text[0] is '-' or '−';
        ReadOnlySpan<char> digits = isNegative || text[0] == '+' ? text.Slice(1) : text;
        bool parsed = radix is 10 or 16 && Characters.StartsWith(digits, "0x")
            ? TryParseDigits(digits.Slice(2), 16, out number)
            : TryParseDigits(digits, radix, out number)
                || (radix == 10 && (TryParseExponent(digits, state, out number) || TryParseMarked(digits, state, out number)));
        number = isNegative ? -number : number;
        return parsed;
    }

    public static bool TryConvert(object native, ParseState state, out BigInteger number)
    {
        number = default;
        switch (native)
        {
            case BigInteger big:
                number = big;
                return true;
            case int or long or uint or ulong or short or ushort or byte or sbyte or decimal or Enum:
                decimal exact = Convert.ToDecimal(native, CultureInfo.InvariantCulture);
                number = (BigInteger)exact;
                return exact == decimal.Truncate(exact);
            case double or float:
                double value = Convert.ToDouble(native, CultureInfo.InvariantCulture);
                if (double.IsInfinity(value) || value != Math.Floor(value))
                    return false;
                number = (BigInteger)value;
                return Math.Abs(value) < (native is float ? 1 << 24 : LargestExact)
                    || state.Fail(
                        ErrorId.InvalidRange,
                        "is a floating-point number too large to be exact.",
                        "Digits may have been lost. Give it as text or as [long].");
            default:
                return false;
        }
    }

    /// <summary>The comma or space that parts text into thousands, as in "1 200"; null if it is not written so.</summary>
    public static char? GroupMark(ReadOnlySpan<char> text, out bool hasZeroLedGroup)
    {
        hasZeroLedGroup = false;
        int first = Characters.CountDigits(text);
        if (!AreThousands(text, first) || !IsSpaceOrComma(text[first]))
            return null;
        hasZeroLedGroup = text.IndexOf([text[first], '0']) >= 0;
        return text[first];
    }

    /// <summary>If a zero-led group of three starts here and follows unpadded digits, where those start; else -1.</summary>
    public static int ContinuesGroupedNumber(ReadOnlySpan<char> text, int at)
    {
        if (at < 2 || text[at] != '0' || text[at - 1] is ';' or '\n' or '\r' or '\t'
            || Characters.CountDigits(text.Slice(at)) != 3)
        {
            return -1;
        }

        int start = at - 1;
        while (start > 0 && Characters.IsDigit(text[start - 1]))
            start--;
        return at - 1 - start is >= 1 and <= 3 && text[start] != '0' ? start : -1;
    }

    private static bool TryParseDigits(ReadOnlySpan<char> text, int radix, out BigInteger number)
    {
        number = default;
        foreach (char c in text)
        {
            int digit = Characters.DigitValue(c);
            if (digit >= radix)
                return false;
            number = (number * radix) + digit;
        }

        return !text.IsEmpty;
    }

    /// <summary>1.999E+03 spells every digit and is taken; 1.42556E+10 does not.</summary>
    private static bool TryParseExponent(ReadOnlySpan<char> text, ParseState state, out BigInteger number)
    {
        number = default;
        int e = text.IndexOfAny('e', 'E');
        if (e < 1 || e == text.Length - 1 || !Characters.IsDigit(text[0])
            || (e > 1 && (text[1] is not ('.' or ',') || !Characters.AreDigits(text.Slice(2, e - 2))))
            || !Characters.TryParseDigits(text.Slice(text[e + 1] == '+' ? e + 2 : e + 1), 10, 3, out ulong exponent))
        {
            return false;
        }

        int decimals = Math.Max(e - 2, 0);
        if (decimals < (int)exponent)
        {
            return state.IsSurveying
                || state.Fail(ErrorId.InvalidRange, "is in exponent form and does not show all its digits.", LostDigits);
        }

        TryParseDigits((text[0] + text.Slice(Math.Min(2, e), decimals).ToString()).AsSpan(), 10, out BigInteger digits);
        number = BigInteger.DivRem(digits, BigInteger.Pow(10, decimals - (int)exponent), out BigInteger fraction);
        return fraction.IsZero;
    }

    /// <summary>Digits with thousands separators, a fraction of zeros, or both.</summary>
    private static bool TryParseMarked(ReadOnlySpan<char> text, ParseState state, out BigInteger number)
    {
        number = default;
        int last = text.LastIndexOfAny('.', ',');
        if (last < 0)
            return TryParseGroups(text, state, out number);

        bool isComma = text[last] == ',';
        ReadOnlySpan<char> whole = text.Slice(0, last), fraction = text.Slice(last + 1);
        bool asGrouped = TryParseGroups(text, state, out BigInteger grouped);
        if (!asGrouped || Characters.Count(text, text[last]) > 1)
        {
            number = grouped;
            bool isWhole = asGrouped
                || (Characters.AreDigits(fraction) && fraction.TrimStart('0').IsEmpty && whole.IndexOf(text[last]) < 0
                    && TryParseGroups(whole, state, out number));
            return isWhole && (state.DecimalComma.Observe(asGrouped != isComma) || state.IsSurveying || state.Fail(
                ErrorId.AmbiguousValue,
                "uses '.' and ',' the other way round from -Culture or from earlier values.",
                "Write all numbers alike, or correct -Culture."));
        }

        number = grouped;
        if (state.IsSurveying)
            return true;
        if ((state.DecimalComma.Answer ?? (isComma ? false : null)) is not { } decimalComma)
        {
            return state.FailUnsettled(
                $"may be {Quote.Invariant(grouped)} or a number with decimals.",
                "Say which with -Culture: de-DE reads '.' as a thousands separator, en-US as a decimal point.");
        }
        state.DecimalComma.RelyOn(decimalComma);
        return decimalComma != isComma || (fraction.TrimStart('0').IsEmpty && TryParseDigits(whole, 10, out number));
    }

    private static bool TryParseGroups(ReadOnlySpan<char> text, ParseState state, out BigInteger number)
    {
        int first = Characters.CountDigits(text);
        if (first == text.Length)
            return TryParseDigits(text, 10, out number);
        number = default;
        char mark = text[first];
        return (mark is '.' or '\'' or '’' || (state.IsOneValue && IsSpaceOrComma(mark))) && AreThousands(text, first)
            && TryParseDigits(text.ToString().Replace(mark.ToString(), "").AsSpan(), 10, out number);
    }

    public static bool IsSpaceOrComma(char mark) => mark is ',' or ' ' or '\u00A0' or '\u202F' or '\u2009';

    /// <summary>Whether the first digits are followed by groups of three, each after the same mark.</summary>
    private static bool AreThousands(ReadOnlySpan<char> text, int first)
    {
        if (first is 0 or > 3 || first == text.Length || text[0] == '0' || (text.Length - first) % 4 != 0)
            return false;
        for (int at = first; at < text.Length; at += 4)
        {
            if (text[at] != text[first] || !Characters.AreDigits(text.Slice(at + 1, 3)))
                return false;
        }

        return true;
    }
}
