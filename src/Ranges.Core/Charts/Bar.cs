using Ranges.Sets;

namespace Ranges.Charts;

/// <summary>One list, or several together, within one series of a chart.</summary>
internal sealed class Bar
{
    private const int ConflictsKept = 25;

    private readonly SeriesSet _reserved;
    private readonly SeriesSet _shared;

    public Bar(string label, IEnumerable<Claim> claims, SeriesSet bounds, SeriesSet reserved)
    {
        (Label, Bounds, _reserved) = (label, bounds, reserved);
        Claims = [.. claims.OrderBy(claim => claim.Run.Start)];
        SeriesSet used = SeriesSet.Create(bounds.Series), twice = SeriesSet.Create(bounds.Series), shared = SeriesSet.Create(
            bounds.Series);

        // What reaches furthest so far: in each list, in any list, and in any list but that one.
        var reach = new Dictionary<int, Claim>();
        Claim? leader = null, runnerUp = null;
        foreach (Claim claim in Claims)
        {
            Claim? own = reach.TryGetValue(claim.List, out Claim found) ? found : null;
            Record(own, claim, twice, FirstConflicts);
            Record(leader?.List == claim.List ? runnerUp : leader, claim, shared, FirstShared);
            used.Add(claim.Run.Start, claim.Run.End);
            if (Passes(claim, own))
                reach[claim.List] = claim;
            if (Passes(claim, leader))
                (leader, runnerUp) = (claim, leader?.List == claim.List ? runnerUp : leader);
            else if (leader?.List != claim.List && Passes(claim, runnerUp))
                runnerUp = claim;
        }

        (Used, Conflicts, _shared) = (used.Intersect(bounds), twice.Intersect(bounds), shared.Intersect(bounds));
        Free = bounds.Intersect(used.Union(reserved).Complement());
    }

    public string Label { get; }

    public SeriesSet Bounds { get; }

    public SeriesSet? Quarantined { get; init; }

    /// <summary>Whether it only repeats the other bars, taken together.</summary>
    public bool IsTotal { get; init; }

    /// <summary>In order of their starts.</summary>
    public Claim[] Claims { get; }

    public SeriesSet Used { get; }

    public SeriesSet Free { get; }

    /// <summary>The values that are held more than once within one list.</summary>
    public SeriesSet Conflicts { get; }

    public List<(Run Shared, Claim First, Claim Second)> FirstConflicts { get; } = [];

    /// <summary>Where two lists hold the same values, which for a plan and its outcome is no fault.</summary>
    public List<(Run Shared, Claim First, Claim Second)> FirstShared { get; } = [];

    public double PercentUsed => Used.Size is var used ? Amount.Percent(used, used + Free.Size) : 0;

    public Shade ShadeOf(in Run stretch) =>
        Touches(Conflicts, stretch) ? Shade.Conflict
        : Touches(_shared, stretch) ? Shade.Shared
        : Touches(Used, stretch) ? Touches(Free, stretch) ? Shade.Partial : Shade.Used
        : Touches(Free, stretch) ? Shade.Free
        : Quarantined is not null && Touches(Quarantined, stretch) ? Shade.Quarantined
        : Touches(Bounds, stretch) && Touches(_reserved, stretch) ? Shade.Reserved
        : Shade.Outside;

    /// <summary>For each of some stretches in order, the first few claims that touch it.</summary>
    public List<Claim>[] ClaimsIn(Run[] stretches, int most)
    {
        List<Claim>[] found = [.. stretches.Select(_ => new List<Claim>())];
        int first = 0, open = 0;
        foreach (Claim claim in Claims)
        {
            while (first < stretches.Length && stretches[first].End < claim.Run.Start)
                first++;

            // Claims come in order, so stretches fill up from the left and need not be looked at again.
            for (open = Math.Max(open, first); open < stretches.Length && found[open].Count == most;)
                open++;
            for (int at = open; at < stretches.Length && stretches[at].Start <= claim.Run.End; at++)
                found[at].Add(claim);
        }

        return found;
    }

    private static bool Touches(SeriesSet set, Run stretch) =>
        set.RunsFrom(stretch.Start).Take(1).Any(run => run.Start <= stretch.End);

    private static bool Passes(Claim claim, Claim? other) => other is not { } earlier || claim.Run.End > earlier.Run.End;

    private void Record(Claim? before, Claim claim, SeriesSet values, List<(Run, Claim, Claim)> pairs)
    {
        if (before is not { } earlier || earlier.Run.End < claim.Run.Start)
            return;
        Run common = claim.Run with { End = Ordinal.Min(earlier.Run.End, claim.Run.End) };
        values.Add(common.Start, common.End);
        if (pairs.Count < ConflictsKept && Touches(Bounds, common))
            pairs.Add((common, earlier, claim));
    }
}
