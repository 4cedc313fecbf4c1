namespace Ranges.Kinds;

/// <summary>Finds items of list text that, with their neighbours, have a second reading.</summary>
internal static class ListDoubts
{
    /// <summary>The fault of the item that starts at a place in the text, if it has one. Lesser doubts are warnings.</summary>
    public static Fault? About(RangeKind kind, ReadOnlySpan<char> text, int start, ReadOnlySpan<char> item, ParseState state) => kind switch
    {
        IntegerKind => AboutIntegers(text, start, item, state),
        AddressKind => FindLooseMask(text, start, item),
        _ => null,
    };

    /// <summary>Finds integers that read both as one item and as two: "1,000" and "5 -7".</summary>
    private static Fault? AboutIntegers(ReadOnlySpan<char> text, int start, ReadOnlySpan<char> item, ParseState state)
    {
        if (state.Options.Radix == 10 && NumberText.ContinuesGroupedNumber(text, start) is >= 0 and int numberStart)
        {
            return new Fault(
                ErrorId.AmbiguousValue,
                "may be one number with a thousands separator, or two numbers.",
                "Leave the separator out, or part the items with -Separator.")
            {
                Text = text.Slice(numberStart, start + item.Length - numberStart).ToString(),
                Position = numberStart + 1,
            };
        }

        if (state.Options.Radix == 10 && GroupedRange.Around(text, start, item.Length, out bool isReversed) is { } grouped)
        {
            const string Advice =
                "If it is one range with thousands separators, leave them out, or part the items with -Separator ';'.";
            if (isReversed)
                return new Fault(ErrorId.ReversedRange, $"is a list in which {Quote.Of(item)} ends before it starts.", Advice) { Text = grouped };
            state.WarnOnce("GroupedRange", $"{Quote.Of(grouped)} was read as a list, whose items overlap. {Advice}");
        }

        for (int at = 2; at < item.Length - 1 && state.Options.RangeSeparator is null; at++)
        {
            if (item[at] == '-' && char.IsWhiteSpace(item[at - 1]) && Characters.IsDigit(item[at + 1])
                && item.Slice(0, at).TrimEnd() is [.., >= '0' and <= '9'])
            {
                return Ambiguous(
                    item,
                    start,
                    "may be a range, or a list with a negative number.",
                    "Write 5-7 for a range and 5,-7 for a list.");
            }
        }

        return null;
    }

    /// <summary>
    /// Finds "10.0.0.0 255.255.255.0" and "10.0.0.0 0.0.255.0", as routers write networks, which would read as two
    /// addresses.
    /// </summary>
    private static Fault? FindLooseMask(ReadOnlySpan<char> text, int start, ReadOnlySpan<char> item)
    {
        if (AddressText.ScanV4(item, out uint mask) != item.Length
            || text.Slice(0, start).TrimEnd(" \t\u00A0".AsSpan()) is not [.., >= '0' and <= '9'])
        {
            return null;
        }

        // No host has 0 or 255 for its first octet, so such a word is a mask even if its bits are scattered.
        bool isMask = mask >> 24 is 0 or 0xFF || AddressText.TryParsePrefix(item, 32, out _);
        return isMask
            ? Ambiguous(
                item,
                start,
                "may be a mask, or another address.",
                "Write a network as 10.0.0.0/255.255.255.0, and part addresses with commas.")
            : null;
    }

    private static Fault Ambiguous(ReadOnlySpan<char> item, int start, string problem, string advice) =>
        new(ErrorId.AmbiguousValue, problem, advice) { Text = item.ToString(), Position = start + 1 };
}
