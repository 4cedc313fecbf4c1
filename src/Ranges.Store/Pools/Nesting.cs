using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>How a pool stands to its parent and its children. A child's values are blocks that its parent holds for it.</summary>
internal sealed class Nesting(StoredPool pool)
{
    private Transaction Transaction => pool.Transaction;

    public string? ParentName() => !pool.HasFormat2 ? null : Transaction.Query(
        "SELECT p.name FROM nesting n CROSS JOIN allocation a CROSS JOIN pool p WHERE n.pool = @p0 AND a.id = n.allocation AND p.id = a.pool",
        row => row.Text(0),
        pool.Id).FirstOrDefault();

    /// <summary>What the parent holds for this pool.</summary>
    public List<Allocation> BlocksIn(StoredPool parent) => new AllocationQuery(
        parent,
        new AllocationFilter { Ids = Transaction.Query("SELECT allocation FROM nesting WHERE pool = @p0", row => row.Number(0), pool.Id) }).Live();

    /// <summary>The names of the pool's children, by the ids of their blocks.</summary>
    public Dictionary<long, string> Children() => !pool.HasFormat2 ? [] : Transaction.Query(
        """
        SELECT n.allocation, p.name FROM nesting n CROSS JOIN pool p CROSS JOIN allocation a
        WHERE p.id = n.pool AND p.live_key IS NOT NULL AND a.id = n.allocation AND a.pool + 0 = @p0
        """,
        row => row,
        pool.Id).ToDictionary(row => row.Number(0), row => row.Text(1));

    public void Attach(IEnumerable<Allocation> blocks) =>
        Transaction.Insert("nesting", "allocation,pool", blocks.Select(block => new object?[] { block.Id, pool.Id }));

    /// <summary>A child goes on handing out the values of its block, so the parent must go on holding it.</summary>
    public void RefuseBlocks(List<Allocation> holdings, string fate)
    {
        Dictionary<long, string> children = holdings.Count == 0 ? [] : Children();
        if (holdings.Find(held => children.ContainsKey(held.Id)) is { } block)
        {
            throw new RangeException(
                ErrorId.RangeConflict,
                $"{Quote.Of(block.Block)} is the block of the pool {Quote.Of(children[block.Id])}, so it cannot be {fate} "
                    + $"in {Quote.Of(pool.Name)}. Nothing was changed.",
                $"Remove-RangePool {Quote.Of(children[block.Id])} releases it.");
        }
    }
}
