using System.Globalization;

namespace Ranges.Kinds.Integers;

/// <summary>Text such as 524,288-589,823, which is a list by the rules, but is one range if its commas part thousands.</summary>
internal static class GroupedRange
{
    /// <summary>
    /// The text round a range item, if it has the shape of two rising numbers with thousands separators, and as a list
    /// names a value twice or holds a reversed range. No one writes a list so, while 80,443-445,993 is an everyday one.
    /// </summary>
    public static string? Around(ReadOnlySpan<char> text, int start, int length) => Around(text, start, length, out _);

    /// <summary>The same, and whether the range is reversed, as in 65,536-131,171.</summary>
    public static string? Around(ReadOnlySpan<char> text, int start, int length, out bool isReversed)
    {
        isReversed = false;
        if (start < 2 || length < 5 || !NumberText.IsSpaceOrComma(text[start - 1]) || !Characters.IsDigit(text[start - 2]))
            return null;
        char mark = text[start - 1];
        ReadOnlySpan<char> item = text.Slice(start, length);
        int lastDigits = length - item.TrimEnd("0123456789".AsSpan()).Length;
        if (Characters.CountDigits(item) != 3 || lastDigits is 0 or > 18 || lastDigits == length)
            return null;

        int from = start, to = start + length;
        while (from > 1 && (Characters.IsDigit(text[from - 1]) || (text[from - 1] == mark && Characters.IsDigit(text[from - 2]))))
            from--;
        from -= from == 1 && Characters.IsDigit(text[0]) ? 1 : 0;
        while (to < text.Length
            && (Characters.IsDigit(text[to]) || (text[to] == mark && Characters.CountDigits(text.Slice(to + 1)) > 0)))
        {
            to++;
        }

        bool standsAlone = (from == 0 || Characters.IsItemSeparator(text[from - 1]))
            && (to == text.Length || Characters.IsItemSeparator(text[to]));
        int secondStart = start + length - lastDigits;
        return standsAlone && IsDoubtful(text.Slice(from, start + 3 - from), text.Slice(secondStart, to - secondStart), mark, out isReversed)
            ? text.Slice(from, to - from).ToString()
            : null;
    }

    private static bool IsDoubtful(ReadOnlySpan<char> first, ReadOnlySpan<char> second, char mark, out bool isReversed)
    {
        isReversed = false;
        if (first.Length > 23 || second.Length > 23 || NumberText.GroupMark(first, out _) is null
            || (NumberText.GroupMark(second, out _) is null && !Characters.AreDigits(second)))
        {
            return false;
        }

        string[] left = first.ToString().Split(mark), right = second.ToString().Split(mark);
        decimal low = Number(left[left.Length - 1]), high = Number(right[0]);
        decimal[] singles = [.. left.Take(left.Length - 1).Concat(right.Skip(1)).Select(Number)];
        bool overlaps = singles.Any(single => single >= low && single <= high) || singles.Distinct().Count() < singles.Length;
        isReversed = low > high;
        return (overlaps || isReversed) && Number(string.Concat(left)) <= Number(string.Concat(right));
    }

    private static decimal Number(string digits) => decimal.Parse(digits, CultureInfo.InvariantCulture);
}
