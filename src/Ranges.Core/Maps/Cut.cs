namespace Ranges.Maps;

/// <summary>
/// The place just before a key: a member of a series, or any object that a comparer orders. Ranges between cuts need
/// no successor, so one algorithm serves both.
/// </summary>
/// <param name="Anchor">The series, or the key itself.</param>
/// <param name="Ordinal">The member, in a series.</param>
/// <param name="IsPastLast">The place after the last member of the series.</param>
internal readonly record struct Cut(object Anchor, Ordinal Ordinal = default, bool IsPastLast = false)
{
    public static Cut Before(in Run run) => new(run.Series, run.Start);

    public static Cut After(in Run run) =>
        run.End == run.Series.Last ? new(run.Series, run.End, IsPastLast: true) : new(run.Series, run.End.Next());

    /// <summary>The members between two cuts of one series.</summary>
    public static Run Between(in Cut start, in Cut end) =>
        new((Series)start.Anchor, start.Ordinal, end.IsPastLast ? end.Ordinal : end.Ordinal.Previous());

    public static int CompareMembers(Cut a, Cut b)
    {
        int order = a.Anchor == b.Anchor ? 0 : ((Series)a.Anchor).CompareTo((Series)b.Anchor);
        return order != 0 ? order : a.Ordinal != b.Ordinal ? a.Ordinal.CompareTo(b.Ordinal) : a.IsPastLast.CompareTo(
            b.IsPastLast);
    }
}
