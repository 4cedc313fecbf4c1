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
        Stored.CheckName(details.Key, "a key");
        string? arguments = details.Key is null ? null : ArgumentsOf(request, owner, details);
        if (details.Key is not null && new AllocationQuery(pool, new AllocationFilter { Key = details.Key }).Live() is { Count: > 0 } earlier)
        {
            if (pool.Transaction.Query("SELECT request FROM allocation WHERE id = @p0", row => row.GetString(0), earlier[0].Id)[0] == arguments)
                return [.. earlier.OrderBy(allocation => allocation.Id)];
            throw new RangeException(
                ErrorId.RangeConflict,
                $"The key {Quote.Of(details.Key)} already holds {Describe(earlier[0].Run, earlier[0].Owner)}, from a request with other arguments.",
                "Repeat that request exactly, or use another key.");
        }

        return new Ledger(pool).Grant([.. FindBlocks(request).Select(block => new Grant(block, owner))], "Requested", details, arguments);
    }

    public List<Allocation> Register(IReadOnlyList<Grant> grants, GrantDetails details)
    {
        SetContent range = Definition.Range, all = SetContent.Of(grants.Select(grant => grant.Run), Definition.Kind);
        Grant[] sorted = [.. grants.OrderBy(grant => grant.Run)];
        for (int i = 0; i < sorted.Length; i++)
        {
            if (!range.Contains(sorted[i].Run))
            {
                throw Conflict(
                    sorted[i],
                    $"is not inside the pool {Quote.Of(pool.Name)}, which is {SetText.Preview(range, 40)}.",
                    "Leave it out with Select-InRange, or widen the pool.");
            }
            if (i > 0 && Overlap(sorted[i - 1].Run, sorted[i].Run))
            {
                throw Conflict(
                    sorted[i],
                    $"overlaps {Describe(sorted[i - 1].Run, sorted[i - 1].Owner)} of {sorted[i - 1].Place}.",
                    "Find all such rows with Find-RangeOverlap.");
            }
        }

        if (new AllocationQuery(pool, new AllocationFilter { Values = all }).Live() is [var held, ..])
        {
            Grant clash = sorted.First(grant => Overlap(grant.Run, held.Run));
            throw Conflict(clash, $"overlaps the allocation {Describe(held.Run, held.Owner)}.", "Release that with Revoke-Range, or leave this out.");
        }

        return new Ledger(pool).Grant([.. grants.Select(grant => grant with { Run = pool.AsSpelled(grant.Run) })], "Registered", details);
    }

    private static bool Overlap(Run a, Run b) => a.Start <= b.End && b.Start <= a.End && a.Series.Equals(b.Series);

    private static string Describe(Run run, string? owner) => Quote.Of(run) + (owner is null ? "" : $" for {Quote.Of(owner)}");

    private static RangeException Conflict(Grant grant, string problem, string advice) =>
        new(ErrorId.RangeConflict, $"{grant.Place}: {Describe(grant.Run, grant.Owner)} {problem} Nothing was registered.", advice);

    /// <summary>Only the attributes that were given count, so that a repeat still matches after the pool's defaults have changed.</summary>
    private string ArgumentsOf(BlockRequest request, string? owner, GrantDetails details) => TypedJsonWriter.Write(new object?[]
    {
        request.Count, request.Size, request.Align, request.PrefixLength, request.Strategy, Stored.KeyOf(owner),
        Definition.Attributes.CheckGiven(details.Attributes), details.DataJson,
    })!;

    private List<Run> FindBlocks(BlockRequest request)
    {
        var finder = new BlockFinder(pool, request);
        var blocks = new List<Run>();
        foreach (FreeList list in pool.Offered)
        {
            if (finder.TakeFrom(list, blocks))
                return blocks;
        }

        // Blocks of fresh values may have cut up the gaps that fresh and released values form together.
        var anew = new List<Run>();
        if (pool.Offered.Length > 1 && blocks.Count > 0 && finder.TakeFrom(pool.Available, anew))
            return anew;
        throw request.Exhausted(
            $"The pool {Quote.Of(pool.Name)}",
            Math.Max(blocks.Count, anew.Count),
            [.. pool.Available.All().Except(finder.Edges).CanonicalRuns()],
            "Ask for less, release something, or widen the pool with Set-RangePool.");
    }
}
