using System.Numerics;

namespace Ranges.Kinds;

/// <summary>Notations that stand for many ranges, such as every second member in 1-9/2.</summary>
internal static class Steps
{
    /// <summary>Replaces the state's last run with every so-many-th of its members.</summary>
    public static bool TryThin(ulong step, ParseState state)
    {
        if (step == 0)
            return state.Fail(ErrorId.InvalidRange, "has a step of 0.", "A step is 1 or more, as in 1-9/2.");
        if (step == 1 || state.IsSurveying)
            return true;
        Run whole = state.Runs[state.Runs.Count - 1];
        BigInteger count = ((whole.End - whole.Start).Big / step) + 1;
        if (!IsWithinLimit(count, state))
            return false;
        state.Runs.Truncate(state.Runs.Count - 1);
        Ordinal member = whole.Start;
        for (int left = (int)count; left > 0; left--, member += step)
            state.Runs.Add(new Run(whole.Series, member));
        return true;
    }

    public static bool IsWithinLimit(BigInteger ranges, ParseState state) => ranges <= Limits.NotationRanges || state.Fail(
        ErrorId.LimitExceeded,
        $"stands for {Quote.Count(ranges)} ranges; the limit for one item is {Quote.Count(Limits.NotationRanges)}.",
        "Split it into smaller parts.");
}
