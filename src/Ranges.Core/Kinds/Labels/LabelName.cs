using System.Globalization;
using System.Numerics;

namespace Ranges.Kinds.Labels;

/// <summary>The runs of digits in a name, and how names compare.</summary>
internal static class LabelName
{
    /// <summary>Whether text can be one name. What list text uses as punctuation cannot, so that every set reads back.</summary>
    public static bool IsValid(ReadOnlySpan<char> name)
    {
        if (name.Length is 0 or >= Limits.ItemLength / 2 || name[0] is '-' or '.' || name[name.Length - 1] is '-' or '.'
            || Characters.Is(name, "to"))
        {
            return false;
        }

        int digits = 0;
        for (int at = 0; at < name.Length; at++)
        {
            char c = name[at];
            digits = Characters.IsDigit(c) ? digits + 1 : 0;
            if (digits > LabelSeries.DigitLimit || c is '[' or ']' or '–' or '—' || Characters.IsItemSeparator(c) || char.IsControl(c)
                || (c == '.' && name[at + 1] == '.'))
            {
                return false;
            }
        }

        return true;
    }

    public static List<(int Start, int Length)> Numbers(string name)
    {
        List<(int, int)> numbers = [];
        for (int at = 0; at < name.Length; at++)
        {
            int length = Characters.CountDigits(name.AsSpan(at));
            if (length > 0)
                numbers.Add((at, length));
            at += length;
        }

        return numbers;
    }

    /// <summary>A valid name as a member of its canonical series, which is that of its last number.</summary>
    public static Run ByLastNumber(string name)
    {
        int end = name.Length;
        while (end > 0 && !Characters.IsDigit(name[end - 1]))
            end--;
        if (end == 0)
            return new Run(new LabelSeries(name, 0, 0, ""), default(Ordinal));
        int start = end;
        while (start > 0 && Characters.IsDigit(name[start - 1]))
            start--;
        return ByNumber(name, (start, end - start));
    }

    public static Run ByNumber(string name, (int Start, int Length) number) => new(
        new LabelSeries(
            name.Substring(0, number.Start),
            number.Length,
            number.Length,
            name.Substring(number.Start + number.Length)),
        ValueOf(name.AsSpan(number.Start, number.Length)));

    public static Ordinal ValueOf(ReadOnlySpan<char> digits) => Characters.TryParseDigits(digits, 10, 19, out ulong small)
        ? small
        : Ordinal.FromBig(BigInteger.Parse(digits.ToString(), CultureInfo.InvariantCulture));

    /// <summary>The name in capitals with each number replaced by one zero: what names of one pattern share.</summary>
    public static string Pattern(string name)
    {
        var pattern = new TextBuffer();
        for (int at = 0; at < name.Length; at++)
        {
            if (!Characters.IsDigit(name[at]))
                pattern.Append(char.ToUpperInvariant(name[at]));
            else if (at == 0 || !Characters.IsDigit(name[at - 1]))
                pattern.Append('0');
        }

        return pattern.ToString();
    }

    /// <summary>Lines two names up on the one number in which they differ. False if they differ in more than that.</summary>
    public static bool TryAlign(string a, string b, out Run first, out Run last)
    {
        first = ByLastNumber(a);
        last = ByLastNumber(b);
        if (Pattern(a) != Pattern(b))
            return false;
        var (inA, inB) = (Numbers(a), Numbers(b));
        int differences = 0;
        for (int i = 0; i < inA.Count; i++)
        {
            if (!a.AsSpan(inA[i].Start, inA[i].Length).SequenceEqual(b.AsSpan(inB[i].Start, inB[i].Length)))
            {
                differences++;
                (first, last) = (ByNumber(a, inA[i]), ByNumber(b, inB[i]));
            }
        }

        return differences <= 1 && inA.Count > 0;
    }

    /// <summary>Ignores case, and orders numbers by digit count and then by value.</summary>
    public static int CompareNaturally(string a, string b)
    {
        int shared = Math.Min(a.Length, b.Length);
        for (int at = 0; at < shared; at++)
        {
            int order = 0;
            if (Characters.IsDigit(a[at]) && Characters.IsDigit(b[at]) && (at == 0 || !Characters.IsDigit(a[at - 1])))
                order = Characters.CountDigits(a.AsSpan(at)) - Characters.CountDigits(b.AsSpan(at));
            if (order == 0 && a[at] != b[at])
                order = char.ToUpperInvariant(a[at]) - char.ToUpperInvariant(b[at]);
            if (order != 0)
                return order;
        }

        return a.Length - b.Length;
    }

    public static int Hash(string text)
    {
        int hash = 17;
        foreach (char c in text)
            hash = (hash * 131) + char.ToUpperInvariant(c);
        return hash;
    }
}
