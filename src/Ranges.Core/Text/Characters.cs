using System.Runtime.CompilerServices;

namespace Ranges.Text;

/// <summary>Small tests on text that do not depend on the culture. Digits are ASCII digits.</summary>
internal static class Characters
{
    [MethodImpl(Runtime.Inline)]
    public static bool IsDigit(char c) => (uint)(c - '0') <= 9;

    public static bool IsItemSeparator(char c) => c is ',' or ';' || char.IsWhiteSpace(c);

    public static bool AreDigits(ReadOnlySpan<char> text) => text.Length > 0 && CountDigits(text) == text.Length;

    public static bool Is(ReadOnlySpan<char> text, string word) => text.Equals(word.AsSpan(), StringComparison.OrdinalIgnoreCase);

    public static bool StartsWith(ReadOnlySpan<char> text, string word) =>
        text.StartsWith(word.AsSpan(), StringComparison.OrdinalIgnoreCase);

    /// <summary>Text as it is compared to group rows: trimmed, and with accents in their composed form.</summary>
    public static string AsKey(string text)
    {
        foreach (char c in text)
        {
            if (c is >= '\u0300' and <= '\u036F' && !text.Any(char.IsSurrogate))
                return text.Trim().Normalize();
        }

        return text.Trim();
    }

    /// <summary>The number of digits at the start.</summary>
    public static int CountDigits(ReadOnlySpan<char> text)
    {
        int count = 0;
        while (count < text.Length && IsDigit(text[count]))
            count++;
        return count;
    }

    public static int Count(ReadOnlySpan<char> text, char wanted)
    {
        int count = 0;
        foreach (char c in text)
            count += c == wanted ? 1 : 0;
        return count;
    }

    /// <summary>Trims white space, at little cost where there is none.</summary>
    [MethodImpl(Runtime.Inline)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text.Length > 0 && (uint)(text[0] - '!') < 94 && (uint)(text[text.Length - 1] - '!') < 94 ? text : text.Trim();

    /// <summary>The value of a digit in a radix up to 36, or 36 for any other character.</summary>
    public static int DigitValue(char c) => IsDigit(c) ? c - '0' : (uint)((c | 0x20) - 'a') < 26 ? (c | 0x20) - 'a' + 10 : 36;

    /// <summary>Reads from one to <paramref name="most"/> digits, which the caller keeps within 64 bits.</summary>
    public static bool TryParseDigits(ReadOnlySpan<char> text, int radix, int most, out ulong value)
    {
        value = 0;
        if (text.Length == 0 || text.Length > most)
            return false;
        foreach (char c in text)
        {
            int digit = DigitValue(c);
            if (digit >= radix)
                return false;
            value = (value * (ulong)radix) + (ulong)digit;
        }

        return true;
    }
}
