using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Ranges.Kinds;

/// <summary>Reads list text, such as "1-5, 9", in time linear in its length.</summary>
internal static class ListParser
{
    /// <summary>Adds the text's ranges to the state's runs, or sets a fault that names the item and its position.</summary>
    [MethodImpl(Runtime.Hot)]
    public static bool TryParse(RangeKind kind, ReadOnlySpan<char> text, ParseState state)
    {
        int dash = text.IndexOf('-');
        return (state.AllowsPlain && kind.TryAddPlain(dash < 0 ? text : text.Slice(0, dash), text.Slice(dash + 1), state.Runs))
            || TryParseAny(kind, text, state);
    }

    private static bool TryParseAny(RangeKind kind, ReadOnlySpan<char> text, ParseState state)
    {
        if (state.Options.Separator is { } separator)
            return TryParseCustom(kind, text, separator, state);
        if (!TryJudgeGrouping(kind, text.Trim(), state, out bool isOneNumber))
            return Blame(kind, text.Trim(), 0, state);
        if (kind is IntegerKind && text.Trim() is ['+', ..] phone && phone.IndexOf(' ') > 0 && PhoneText.Normalize(phone) is not null)
        {
            state.Fail(ErrorId.KindMismatch, "looks like a phone number, not like integers.", "Use -Kind Label, and write every number with its +.");
            return Blame(kind, phone, 0, state);
        }

        if ((isOneNumber || MayBeOneItem(kind, text)) && TryParseItem(kind, text.Trim(), isOneValue: true, state))
            return true;
        if (state.Fault is { IsUnsettled: true })
            return Blame(kind, text.Trim(), 0, state);
        return TryParseItems(kind, text, 0, !kind.HasSpacedValues, state);
    }

    /// <summary>Completes the state's fault with the text it is about, or makes the kind's general one.</summary>
    public static bool Blame(RangeKind kind, ReadOnlySpan<char> item, int position, ParseState state, string expected = " or range")
    {
        string text = item.ToString();
        state.Fault = (state.Fault ?? new Fault(ErrorId.InvalidRange, $"is not {kind.Noun}{expected}.", kind.Advise(text))) with
        {
            Text = text,
            Position = position,
        };
        return false;
    }

    private static bool MayBeOneItem(RangeKind kind, ReadOnlySpan<char> text) =>
        kind is LabelKind ? PhoneText.Normalize(text.Trim()) is not null : kind.HasSpacedValues && text.IndexOf(',') >= 0;

    /// <summary>
    /// Judges a cell such as "1 200", which is a list unless its source writes thousands so, as "1 000" shows. A source
    /// that has been read one way and then shows the other is refused.
    /// </summary>
    private static bool TryJudgeGrouping(RangeKind kind, ReadOnlySpan<char> text, ParseState state, out bool isOneNumber)
    {
        isOneNumber = false;
        if (kind is not IntegerKind || state.IsArgument || state.Options.Radix != 10 || NumberText.GroupMark(text, out bool hasZeroLedGroup) is not { } mark)
            return true;
        if (mark is not (' ' or ','))
            return isOneNumber = true;
        state.PartedThousands = text.ToString();
        if (mark == ',' && state.Options.Culture is null)
            return true;
        if (hasZeroLedGroup && !state.CellsAreGrouped.Observe(true) && !state.IsSurveying)
        {
            return state.Fail(
                ErrorId.AmbiguousValue,
                "has a thousands separator, but cells like it were read as lists before.",
                "Use -StartProperty for a column of single numbers.");
        }
        isOneNumber = state.CellsAreGrouped.Answer == true;
        if (isOneNumber)
            state.PartedThousands = null;
        if (!state.IsSurveying)
            state.CellsAreGrouped.RelyOn(isOneNumber);
        return true;
    }

    private static bool TryParseItems(RangeKind kind, ReadOnlySpan<char> text, int offset, bool spacePartsItems, ParseState state)
    {
        var items = new ListScanner(kind, text, spacePartsItems, state.Options);
        while (items.MoveNext())
        {
            ReadOnlySpan<char> item = items.Current;
            int position = offset > 0 || item.Length < text.Trim().Length ? offset + items.Start + 1 : 0;
            if (!state.IsSurveying
                && (kind is IntegerKind ? FindAmbiguity(text, items.Start, item, state)
                    : kind is AddressKind ? FindLooseMask(text, items.Start, item)
                    : null) is { } ambiguity)
            {
                state.Fault = ambiguity;
                return false;
            }

            if (TryParseItem(kind, item, isOneValue: false, state))
                continue;
            Blame(kind, item, position, state);
            Fault whole = state.Fault!;
            if (spacePartsItems || whole.Id is not (ErrorId.InvalidRange or ErrorId.ScriptFailed) || !HasSeveralItems(kind, item, state))
                return false;
            if (!TryParseItems(kind, item, offset + items.Start, spacePartsItems: true, state))
            {
                // Only if some word was an item is this a list; else the whole is what the user meant.
                if (state.Fault!.Position <= offset + items.Start + 1 && state.Fault.Id == ErrorId.InvalidRange)
                    state.Fault = whole;
                return false;
            }
        }

        state.Fault = null;
        return true;
    }

    private static bool HasSeveralItems(RangeKind kind, ReadOnlySpan<char> text, ParseState state)
    {
        var items = new ListScanner(kind, text, spacePartsItems: true, state.Options);
        return items.MoveNext() && items.MoveNext();
    }

    private static bool TryParseItem(RangeKind kind, ReadOnlySpan<char> item, bool isOneValue, ParseState state)
    {
        int before = state.Runs.Count;
        state.Fault = null;
        state.IsOneValue = isOneValue;
        if (kind.TryParseItem(item, state))
            return true;
        state.Runs.Truncate(before);
        return false;
    }

    /// <summary>Finds integers that read both as one item and as two: "1,000" and "5 -7".</summary>
    private static Fault? FindAmbiguity(ReadOnlySpan<char> text, int start, ReadOnlySpan<char> item, ParseState state)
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

        for (int at = 2; at < item.Length - 1 && state.Options.RangeSeparator is null; at++)
        {
            if (item[at] == '-' && char.IsWhiteSpace(item[at - 1]) && Characters.IsDigit(item[at + 1])
                && item.Slice(0, at).TrimEnd() is var left && Characters.IsDigit(left[left.Length - 1]))
            {
                return new Fault(ErrorId.AmbiguousValue, "may be a range, or a list with a negative number.", "Write 5-7 for a range and 5,-7 for a list.")
                {
                    Text = item.ToString(),
                    Position = start + 1,
                };
            }
        }

        return null;
    }

    /// <summary>Finds "10.0.0.0 255.255.255.0" and "10.0.0.0 0.0.0.255", as routers write networks, which would read as two addresses.</summary>
    private static Fault? FindLooseMask(ReadOnlySpan<char> text, int start, ReadOnlySpan<char> item)
    {
        if (AddressText.ScanV4(item, out uint mask) != item.Length || text.Slice(0, start).TrimEnd(" \t".AsSpan()) is not [.., >= '0' and <= '9'])
            return null;
        uint hosts = mask >> 24 == 0xFF ? ~mask : mask;
        return hosts >> 24 == 0 && (hosts & (hosts + 1)) == 0
            ? new Fault(
                ErrorId.AmbiguousValue,
                "may be a mask, or another address.",
                "Write a network as 10.0.0.0/255.255.255.0, and part addresses with commas.")
            {
                Text = item.ToString(),
                Position = start + 1,
            }
            : null;
    }

    private static bool TryParseCustom(RangeKind kind, ReadOnlySpan<char> text, Regex separator, ParseState state)
    {
        int start = 0;
        for (Match match = separator.Match(text.ToString()); ; match = match.NextMatch())
        {
            if (match is { Success: true, Length: 0 })
                continue;
            ReadOnlySpan<char> item = text.Slice(start, (match.Success ? match.Index : text.Length) - start).Trim();
            if (!item.IsEmpty && !TryParseItem(kind, item, isOneValue: true, state))
                return Blame(kind, item, start + 1, state);
            if (!match.Success)
                return true;
            start = match.Index + match.Length;
        }
    }
}
