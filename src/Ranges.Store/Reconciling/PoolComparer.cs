using Ranges.Allocating;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Store.Reconciling;

/// <summary>Sweeps over a pool's range, its holdings and the rows that say what is in use, and finds where they disagree.</summary>
internal static class PoolComparer
{
    public static List<PoolDifference> Compare(StoredPool pool, IReadOnlyList<Use> uses) =>
        Compare(pool, new AllocationQuery(pool, new AllocationFilter()).Live(), uses);

    /// <summary>In order of value. Each lies within one holding and the same rows.</summary>
    public static List<PoolDifference> Compare(StoredPool pool, List<Allocation> held, IReadOnlyList<Use> uses)
    {
        List<Stretch> stretches =
        [
            .. pool.Definition.Range.CanonicalRuns().Select(run => new Stretch(run, null, null))
                .Concat(held.Select(one => new Stretch(one.Run, one, null)))
                .Concat(uses.SelectMany(use => use.Runs.Select(run => new Stretch(run, null, use))))
                .OrderBy(stretch => stretch.Run),
        ];
        var differences = new List<PoolDifference>();
        var open = new List<Stretch>();
        Run step = default;
        for (int next = 0; next < stretches.Count || open.Count > 0;)
        {
            step = open.Count == 0 ? stretches[next].Run : step with { Start = step.End.Next() };
            while (IsInSeries(next) && stretches[next].Run.Start == step.Start)
                open.Add(stretches[next++]);
            step = step with { End = open.Min(stretch => stretch.Run.End) };
            if (IsInSeries(next) && stretches[next].Run.Start <= step.End)
                step = step with { End = stretches[next].Run.Start.Previous() };
            if (Judge(step, open) is { } difference)
                differences.Add(difference);
            open.RemoveAll(stretch => stretch.Run.End == step.End);
        }

        return differences;

        bool IsInSeries(int index) => index < stretches.Count && stretches[index].Run.Series.Equals(step.Series);
    }

    /// <summary>A row with no owner says nothing about the owner. What is still held outside the pool's range counts as inside.</summary>
    private static PoolDifference? Judge(Run step, List<Stretch> open)
    {
        Allocation? held = open.Find(stretch => stretch.Held is not null)?.Held;
        Use[] uses = [.. open.Select(stretch => stretch.Use).OfType<Use>()];
        PoolDifferenceStatus? status = uses switch
        {
            [] => held is null ? null : PoolDifferenceStatus.Unused,
            _ when uses.Length == open.Count => PoolDifferenceStatus.Outside,
            [_, _, ..] => PoolDifferenceStatus.Duplicate,
            _ when held is null => PoolDifferenceStatus.Unregistered,
            [{ Owner: { } owner }] when Stored.KeyOf(owner) != Stored.KeyOf(held.Owner) => PoolDifferenceStatus.OwnerDiffers,
            _ => null,
        };
        return status is null ? null : new PoolDifference(step, status.Value, held, uses);
    }

    /// <summary>A holding, a row's run or, with neither, a run of the pool's range.</summary>
    private sealed record Stretch(Run Run, Allocation? Held, Use? Use);
}
