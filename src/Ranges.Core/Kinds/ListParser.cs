using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Ranges.Kinds;

/// <summary>Reads list text, such as "1-5, 9", in time linear in its length.</summary>
internal static class ListParser
{
    /// <summary>Adds the text's ranges to the state's runs, or sets a fault that names the item and its position.</summary>
    [MethodImpl(Runtime.Hot)]
    public static bool TryParse(RangeKind kind, ReadOnlySpan<char> text, ParseState state) =>
        (state.AllowsPlain && kind.TryAddPlain(text, state.Runs)) || TryParseOrRespell(kind, text, state);

    private static bool TryParseOrRespell(RangeKind kind, ReadOnlySpan<char> text, ParseState state)
    {
        int before = state.Runs.Count;
        if (TryParseAny(kind, text, state))
            return true;
        if (Respelling.Of(kind, text, state) is { } plain)
        {
            state.Runs.Truncate(before);
            state.Fault = null;
            if (TryParseAny(kind, plain.AsSpan(), state))
                return true;
        }

        bool mayBeProse = kind is IntegerKind && !state.IsSurveying
            && state.Fault is { Id: ErrorId.InvalidRange, Text: [var first, ..] } && char.IsLetter(first);
        if (mayBeProse && ForeignText.FindProse(text, state.IsArgument) is not null
            && !DateText.LooksLikeSpreadsheetDate(text.ToString()))
        {
            state.Fault = state.Fault! with { Advice = ForeignText.Advice };
        }

        return false;
    }

    private static bool TryParseAny(RangeKind kind, ReadOnlySpan<char> text, ParseState state)
    {
        if (state.Options.Separator is { } separator)
            return TryParseCustom(kind, text, separator, state);
        if (!TryJudgeGrouping(kind, text.Trim(), state, out bool isOneNumber))
            return Blame(kind, text.Trim(), 0, state);
        if (kind is IntegerKind or LabelKind && PhoneText.SplitList(text) is { } phones)
            return TryParsePhones(kind, phones, state);
        if (kind is LabelKind && (state.IsInferring || state.KindWasInferred)
            && ForeignText.FindProse(text, state.IsArgument) is { } prose)
        {
            state.Fail(ErrorId.InvalidRange, "looks like prose or a setting, not like names.", ForeignText.Advice);
            return Blame(kind, prose.AsSpan(), 0, state);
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
        state.Fault = (state.Fault ?? new Fault(ErrorId.InvalidRange, $"is not {kind.Noun}{expected}.", Advise(kind, text))) with
        {
            Text = text,
            Position = position,
        };
        return false;
    }

    private static string Advise(RangeKind kind, string text) =>
        kind is IntegerKind && text is [< '0' or > '9', ..] && ForeignText.Describe(text.AsSpan()) is { } sort
            ? $"It looks like {sort}. {ForeignText.Advice}"
            : kind.Advise(text);

    /// <summary>The spaces in an international phone number part nothing.</summary>
    private static bool TryParsePhones(RangeKind kind, string[] phones, ParseState state)
    {
        foreach (string phone in phones)
        {
            bool parsed = kind is LabelKind
                ? TryParseItem(kind, phone.AsSpan(), isOneValue: true, state)
                : state.Fail(
                    ErrorId.KindMismatch,
                    "looks like a phone number, not like integers.",
                    "Use -Kind Label, and write every number with its +.");
            if (!parsed)
                return Blame(kind, phone.AsSpan(), 0, state);
        }

        return true;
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
        if (kind is not IntegerKind || state.IsArgument || state.Options.Radix != 10
            || NumberText.GroupMark(text, out bool hasZeroLedGroup) is not { } mark)
        {
            return true;
        }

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
            if (!state.IsSurveying && ListDoubts.About(kind, text, items.Start, item, state) is { } ambiguity)
            {
                state.Fault = ambiguity;
                return false;
            }

            if (TryParseItem(kind, item, isOneValue: false, state))
                continue;
            Blame(kind, item, position, state);
            Fault whole = state.Fault!;
            if (spacePartsItems || whole.Id is not (ErrorId.InvalidRange or ErrorId.ScriptFailed)
                || !HasSeveralItems(kind, item, state))
            {
                return false;
            }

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
