using System.Numerics;

namespace Ranges.Kinds;

/// <summary>Writes sorted runs as text, item by item.</summary>
internal static class RangeText
{
    public static string Of(RangeKind kind, IEnumerable<Run> runs) => string.Join(",", kind.Collapse(runs, TextStyle.Default));

    public static IEnumerable<string> PlainItems(IEnumerable<Run> runs, TextStyle style) =>
        Items(runs, style, static (series, ordinal) => series.TextAt(ordinal));

    public static IEnumerable<string> MilitaryItems(TimeKind kind, IEnumerable<Run> runs, TextStyle style) =>
        Items(runs, style, (_, ordinal) => Quote.Invariant(kind.MilitaryAt(ordinal)));

    public static IEnumerable<string> ExpandedItems(IEnumerable<Run> runs) => runs.SelectMany(MemberTexts);

    /// <summary>
    /// Joins items into lines of at most a length. An item that is longer stands alone. No items give one empty line.
    /// </summary>
    public static IEnumerable<string> Wrap(IEnumerable<string> items, string separator, int maxLength)
    {
        var line = new TextBuffer();
        foreach (string item in items)
        {
            if (line.Length > 0 && (long)line.Length + separator.Length + item.Length > maxLength)
            {
                yield return line.ToString();
                line.Length = 0;
            }

            if (line.Length > 0)
                line.Append(separator);
            line.Append(item);
        }

        yield return line.ToString();
    }

    public static void RefuseBeyondMemberLimit(BigInteger members, string advice)
    {
        if (members > Limits.Members)
        {
            throw new RangeException(
                ErrorId.LimitExceeded,
                $"That would hold {Quote.Count(members)} members in memory; the limit is {Quote.Count(Limits.Members)}.",
                advice);
        }
    }

    private static IEnumerable<string> MemberTexts(Run run)
    {
        for (Ordinal at = run.Start; ; at = at.Next())
        {
            yield return run.Series.TextAt(at);
            if (at == run.End)
                yield break;
        }
    }

    private static IEnumerable<string> Items(IEnumerable<Run> runs, TextStyle style, Func<Series, Ordinal, string> spell)
    {
        foreach (Run run in runs)
        {
            Ordinal steps = run.End - run.Start;
            if (steps >= (ulong)Math.Max(style.MinimumRun - 1, 0))
            {
                yield return spell(run.Series, run.Start) + (style.RangeSeparator ?? run.Series.Kind.RangeSeparator)
                    + spell(run.Series, run.End);
                continue;
            }

            for (ulong step = 0; step <= steps.Low; step++)
                yield return spell(run.Series, run.Start + step);
        }
    }
}
