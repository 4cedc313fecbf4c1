namespace Ranges.Kinds.Integers;

/// <summary>
/// Ranges as other tools write them: 8000:8100 from iptables, 1-9/2 from cron and ClusterShell, and the shell's {1..9}.
/// </summary>
internal static class IntegerNotations
{
    public static bool TryParse(IntegerKind kind, ReadOnlySpan<char> item, ParseState state)
    {
        // The shell keeps the padding of {01..10}, so those are labels.
        if (item is ['{', .., '}'] && LabelBrackets.Respell(item.ToString()) is ['[', .. var inner, ']']
            && inner is not ['0', >= '0', ..])
        {
            return kind.TryParseItem(inner.AsSpan(), state);
        }

        int slash = item.LastIndexOf('/');
        if (slash < 0)
            return TryParseColon(kind, item, state);

        // Zero-led and falling numbers round a slash are dates.
        ReadOnlySpan<char> range = item.Slice(0, slash), stepText = item.Slice(slash + 1);
        if (!NumberText.TryParsePlain(stepText, out long step) || kind.TryParse(range, state, out _)
            || DateText.IsLikelyMonth(range))
        {
            return false;
        }

        int before = state.Runs.Count;
        if (!ItemParser.TryParse(kind, range, state) && (state.Fault is not null || !TryParseColon(kind, range, state)))
            return false;
        if (state.Runs.Count == before)
            return !state.IsInferring;

        // A step beyond the range leaves only its start, so 1-3/2026 and 10-20/24 were meant as something else.
        Run whole = state.Runs[before];
        if (whole.End - whole.Start < (ulong)step)
            return state.Fail(ErrorId.InvalidRange, "has a step that is larger than its range.", "Write a step like 1-9/2.");
        return Steps.TryThin((ulong)step, state);
    }

    private static bool TryParseColon(IntegerKind kind, ReadOnlySpan<char> item, ParseState state)
    {
        int colon = item.IndexOf(':');
        if (colon < 0 || state.Options.RangeSeparator is not null)
            return false;
        ReadOnlySpan<char> start = item.Slice(0, colon), end = item.Slice(colon + 1);
        if (!NumberText.TryParsePlain(start, out _) || !NumberText.TryParsePlain(end, out _))
            return false;

        // 20:21 is two ports only where the user has said that these are integers.
        bool mayBeTime = start.Length <= 2 && end.Length == 2 && (state.IsInferring || state.KindWasInferred || state.IsProbe);
        return !mayBeTime && ItemParser.TryParsePair(kind, start, end, state);
    }
}
