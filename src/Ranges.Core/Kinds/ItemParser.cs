using System.Text.RegularExpressions;

namespace Ranges.Kinds;

/// <summary>Reads one item: a value, or two values with a range separator between them.</summary>
internal static class ItemParser
{
    public static bool TryParse(RangeKind kind, ReadOnlySpan<char> item, ParseState state) =>
        item.Length <= Limits.ItemLength
        && (state.Options.RangeSeparator is { } separator ? TryParseCustom(kind, item, separator, state) : TryParseDefault(kind, item, state));

    /// <summary>Values may hold dashes themselves, so every separator is tried, and exactly one must part two values.</summary>
    private static bool TryParseDefault(RangeKind kind, ReadOnlySpan<char> item, ParseState state)
    {
        if (TryParseValue(kind, item, state))
            return true;

        Fault? fault = state.Fault;
        int before = state.Runs.Count;
        bool parsed = false;
        for (int at = 1; at < item.Length - 1; at++)
        {
            int length = SeparatorLength(kind, item, at);
            if (length == 0)
                continue;
            state.Fault = null;
            if (!TryParsePair(kind, item.Slice(0, at), item.Slice(at + length), state))
            {
                fault = Graver(fault, state.Fault);
            }
            else if (parsed)
            {
                state.Runs.Truncate(before);
                return state.Fail(
                    ErrorId.AmbiguousValue,
                    "can be parted into two values in more than one place.",
                    "Put '..' between the ends.");
            }
            else
            {
                parsed = true;
            }
        }

        state.Fault = parsed ? null : fault;
        return parsed;
    }

    /// <summary>Reads one value, "inf" and "-inf" included, into the state's runs.</summary>
    public static bool TryParseValue(RangeKind kind, ReadOnlySpan<char> text, ParseState state)
    {
        if (Infinity(text) is not 0 and int sign && kind.AllSeries is [var series] && kind is not ListKind)
            state.Runs.Add(new Run(series, sign < 0 ? default : series.Last));
        else if (kind.TryParse(text, state, out Run value))
            state.Runs.Add(value);
        else
            return false;
        return true;
    }

    public static bool TryParsePair(RangeKind kind, ReadOnlySpan<char> start, ReadOnlySpan<char> end, ParseState state)
    {
        start = start.Trim();
        end = end.Trim();
        bool fromLowest = Infinity(start) < 0, toHighest = Infinity(end) > 0;
        Run first = default, last = default;
        if (start.IsEmpty || end.IsEmpty || (!fromLowest && !kind.TryParse(start, state, out first)))
            return false;
        if (!toHighest && !(fromLowest ? kind.TryParse(end, state, out last) : kind.TryParseEnd(end, first, state, out last)))
            return false;
        return TryJoin(kind, first, last, state);
    }

    /// <summary>Joins two values, of which a default one stands for the kind's limit on that side.</summary>
    public static bool TryJoin(RangeKind kind, in Run first, in Run last, ParseState state)
    {
        if (last.Series is not null)
            return kind.TryJoin(first.Series is null ? new Run(last.Series, default(Ordinal)) : first, last, state);
        foreach (Series series in first.Series is null ? kind.AllSeries : [first.Series])
            state.Runs.Add(new Run(series, first.Start, series.Last));
        return first.Series is not null || kind.AllSeries.Count > 0;
    }

    /// <summary>-1 for "-inf", 1 for "inf", else 0.</summary>
    public static int Infinity(ReadOnlySpan<char> text) =>
        text.Length == 3 ? Characters.Is(text, "inf") ? 1 : 0
        : text.Length == 4 && Characters.Is(text.Slice(1), "inf") ? text[0] switch { '-' or '−' => -1, '+' => 1, _ => 0 }
        : 0;

    /// <summary>The length of the range separator that starts at a place, or 0.</summary>
    public static int SeparatorLength(RangeKind kind, ReadOnlySpan<char> text, int at) => text[at] switch
    {
        '-' or '–' or '—' => 1,
        '/' when kind.RangeSeparator == "/" => 1,
        '.' when at + 1 < text.Length && text[at + 1] == '.' => 2,
        't' or 'T' when Characters.StartsWith(text.Slice(at), "to") && (at == 0 || !char.IsLetter(text[at - 1]))
            && (at + 2 == text.Length || !char.IsLetter(text[at + 2])) => 2,
        _ => 0,
    };

    /// <summary>A failed script is the least telling fault, since most attempts give it text that is no value.</summary>
    private static Fault? Graver(Fault? earlier, Fault? later) =>
        later is null || (earlier is not null && later.Id == ErrorId.ScriptFailed && earlier.Id != ErrorId.ScriptFailed)
            ? earlier
            : later;

    private static bool TryParseCustom(RangeKind kind, ReadOnlySpan<char> item, Regex separator, ParseState state)
    {
        foreach (Match match in separator.Matches(item.ToString()).Cast<Match>())
        {
            if (match.Length > 0 && TryParsePair(kind, item.Slice(0, match.Index), item.Slice(match.Index + match.Length), state))
                return true;
        }

        return state.Fault is null && TryParseValue(kind, item, state);
    }
}
