using System.Numerics;
using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Json;

namespace Ranges.Store.Pools;

/// <summary>Decides what a request gets, and whether a registration may stand. Both are all or nothing.</summary>
internal sealed class Allocator(StoredPool pool)
{
    private PoolDefinition Definition => pool.Definition;

    public List<Allocation> Request(BlockRequest request, string? owner, GrantDetails details)
    {
        Schema.CheckName(details.Key, "a key");
        string? arguments = details.Key is null ? null : TypedJsonWriter.Write(new object?[]
        {
            request.Count, request.Size, request.Align, request.PrefixLength, request.Strategy, Schema.KeyOf(owner), Definition.Attributes.Check(details.Attributes), details.DataJson,
        });
        if (details.Key is not null && new AllocationQuery(pool, new AllocationFilter { Key = details.Key }).Live() is { Count: > 0 } earlier)
        {
            return pool.Transaction.Query("SELECT request FROM history WHERE id = @p0", row => row.GetString(0), earlier[0].Id)[0] == arguments
                ? [.. earlier.OrderBy(allocation => allocation.Id)]
                : throw new RangeException(ErrorId.RangeConflict, $"The key {Quote.Of(details.Key)} already holds {Describe(earlier[0])}, from a request with other arguments.", "Repeat that request exactly, or use another key.");
        }

        return new Ledger(pool).Grant([.. FindBlocks(request).Select(block => new Grant(block, owner))], "Requested", details, arguments);
    }

    public List<Allocation> Register(IReadOnlyList<Grant> grants, GrantDetails details)
    {
        Grant[] sorted = [.. grants.OrderBy(grant => grant.Run)];
        SetContent all = SetContent.Of(grants.Select(grant => grant.Run), Definition.Kind);
        for (int i = 0; i < sorted.Length; i++)
        {
            if (!Definition.Range.Contains(sorted[i].Run))
                throw Conflict(sorted[i], $"is not inside the pool {Quote.Of(pool.Name)}, which is {SetText.Preview(Definition.Range, 40)}.", "Leave it out with Select-InRange, or widen the pool.");
            if (i > 0 && sorted[i - 1].Run.Series.Equals(sorted[i].Run.Series) && sorted[i - 1].Run.End >= sorted[i].Run.Start)
                throw Conflict(sorted[i], $"overlaps {Describe(sorted[i - 1].Run, sorted[i - 1].Owner)} of {sorted[i - 1].Place}.", "Find all such rows with Find-RangeOverlap.");
        }

        if (new AllocationQuery(pool, new AllocationFilter { Values = all }).Live() is [var held, ..])
            throw Conflict(Array.Find(sorted, grant => SetContent.Of(grant.Run).Clip(AllocationQuery.RunOf(held)).Any())!, $"overlaps the allocation {Describe(held)}.", "Release that with Revoke-Range, or leave this out.");
        return new Ledger(pool).Grant(grants, "Registered", details);
    }

    private static string Describe(Allocation allocation) => Describe(AllocationQuery.RunOf(allocation), allocation.Owner);

    private static string Describe(Run run, string? owner) => Quote.Of(run) + (owner is null ? "" : $" for {Quote.Of(owner)}");

    private static RangeException Conflict(Grant grant, string problem, string advice) =>
        new(ErrorId.RangeConflict, $"{grant.Place}: {Describe(grant.Run, grant.Owner)} {problem} Nothing was registered.", advice);

    private List<Run> FindBlocks(BlockRequest request)
    {
        BigInteger size = request.SmallestSize(Definition.Range.Parts.Select(part => part.Series));
        SetContent edges = request.WantsSingleHosts ? Definition.Edges : SetContent.Empty;
        Run? highest = request.Strategy == AllocationStrategy.AfterHighest ? HighestHeld() : null;
        var blocks = new List<Run>();
        foreach (FreeList list in pool.Offered)
        {
            TakeFrom(list, SetContent.Of(blocks).Union(edges));
            if (blocks.Count == request.Count)
                return blocks;
        }

        // Blocks of fresh values may have cut up the gaps that fresh and released values form together.
        int found = blocks.Count;
        blocks.Clear();
        FreeList widest = pool.Offered[pool.Offered.Length - 1];
        TakeFrom(widest, edges);
        return blocks.Count == request.Count
            ? blocks
            : throw request.Exhausted($"The pool {Quote.Of(pool.Name)}", Math.Max(found, blocks.Count), widest.All().Except(edges), "Ask for less, release something, or widen the pool with Set-RangePool.");

        void TakeFrom(FreeList list, SetContent avoided) => request.TakeFrom(
            list.Gaps(request.Strategy, size, highest).SelectMany(gap => SetContent.Of(gap).Except(SetContent.Of(avoided.Clip(gap))).CanonicalRuns() is var rest && request.Strategy == AllocationStrategy.Last ? rest.Reverse() : rest),
            blocks);
    }

    private Run? HighestHeld() => Definition.Range.CanonicalRuns().Reverse()
        .SelectMany(stretch => pool.Transaction.Query(
            "SELECT low, high FROM holding WHERE line = @p0 AND low <= @p1 ORDER BY low DESC LIMIT 1",
            row => new Run(stretch.Series, Schema.OrdinalOf(row.GetString(0)), Schema.OrdinalOf(row.GetString(1))),
            pool.LineOf(stretch),
            Schema.TextOf(stretch.End)).Where(held => held.End >= stretch.Start))
        .Cast<Run?>().FirstOrDefault();
}
