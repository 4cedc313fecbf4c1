using Ranges.Sets;

namespace Ranges.Charts;

/// <summary>One list within one series of a chart.</summary>
internal sealed class Bar
{
    private const int ConflictsKept = 25;

    private readonly SeriesSet _bounds;
    private readonly SeriesSet _reserved;

    public Bar(string label, IEnumerable<Claim> claims, SeriesSet bounds, SeriesSet reserved)
    {
        (Label, _bounds, _reserved) = (label, bounds, reserved);
        Claims = [.. claims.OrderBy(claim => claim.Run.Start)];
        SeriesSet used = SeriesSet.Create(bounds.Series), twice = SeriesSet.Create(bounds.Series);
        Claim? furthest = null;
        foreach (Claim claim in Claims)
        {
            if (furthest is { } earlier && earlier.Run.End >= claim.Run.Start)
            {
                Run shared = claim.Run with { End = Ordinal.Min(earlier.Run.End, claim.Run.End) };
                twice.Add(shared.Start, shared.End);
                if (FirstConflicts.Count < ConflictsKept && Touches(bounds, shared))
                    FirstConflicts.Add((shared, earlier, claim));
            }

            used.Add(claim.Run.Start, claim.Run.End);
            furthest = furthest?.Run.End >= claim.Run.End ? furthest : claim;
        }

        (Used, Conflicts) = (used.Intersect(bounds), twice.Intersect(bounds));
        Free = bounds.Intersect(used.Union(reserved).Complement());
    }

    public string Label { get; }

    /// <summary>In order of their starts.</summary>
    public Claim[] Claims { get; }

    public SeriesSet Used { get; }

    public SeriesSet Free { get; }

    /// <summary>The values that are held more than once.</summary>
    public SeriesSet Conflicts { get; }

    public List<(Run Shared, Claim First, Claim Second)> FirstConflicts { get; } = [];

    public double PercentUsed => Used.Size is var used ? Measurement.Percent(used, used + Free.Size) : 0;

    public Shade ShadeOf(in Run stretch) =>
        Touches(Conflicts, stretch) ? Shade.Conflict
        : Touches(Used, stretch) ? Touches(Free, stretch) ? Shade.Partial : Shade.Used
        : Touches(Free, stretch) ? Shade.Free
        : Touches(_bounds, stretch) && Touches(_reserved, stretch) ? Shade.Reserved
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

    private static bool Touches(SeriesSet set, Run stretch) => set.RunsFrom(stretch.Start).Take(1).Any(run => run.Start <= stretch.End);
}
