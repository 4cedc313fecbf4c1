using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Finds and describes the pools of a store.</summary>
/// <param name="transaction">The transaction to work in.</param>
/// <param name="ownKind">The caller's kind, for pools whose kind is made of script blocks.</param>
internal sealed class PoolCatalog(Transaction transaction, RangeKind? ownKind)
{
    public Transaction Transaction => transaction;

    /// <summary>The pools by name. One that has been removed keeps its row, for its history.</summary>
    public List<StoredPool> All(bool includeRemoved = false) =>
        [.. Query(includeRemoved ? "ORDER BY id" : "WHERE live_key IS NOT NULL").OrderBy(pool => pool.Name, StringComparer.OrdinalIgnoreCase)];

    public List<StoredPool> Removed() => Query("WHERE live_key IS NULL");

    public StoredPool Get(string name) => Find(name) ?? throw NotFound(name);

    public StoredPool? Find(string name) => Query("WHERE live_key = @p0", Stored.KeyOf(name)).FirstOrDefault();

    public StoredPool? ParentOf(StoredPool pool) => new Nesting(pool).ParentName() is { } name ? Get(name) : null;

    public RangeException NotFound(string name) => new(
        ErrorId.NotFound,
        $"There is no pool {Quote.Of(name)} in '{Quote.Printable(transaction.StoreName)}'.",
        All() is { Count: > 0 } all ? $"Its pools are {Quote.List(all.Select(pool => pool.Name))}." : "Check -Store, or make the pool with New-RangePool.");

    /// <summary>A reader cannot write down expiries and ended quarantines, so it counts them in by itself.</summary>
    public Pool Describe(StoredPool pool, RangeStore store)
    {
        string name = pool.Name;
        RangeKind? kind = ownKind;
        store = store.Unmonitored();
        PoolDefinition definition = pool.Definition;
        ILookup<bool, Run> isDue = (definition.Reuse == ReusePolicy.Never ? [] : new Quarantine(pool).Waiting())
            .ToLookup(row => row.Ends <= transaction.Now, row => row.Run);
        SetContent available = pool.Available.All().Union(SetContent.Of(isDue[true]));
        return new Pool(name, transaction.Origin, definition.Range, definition.Reserved, pool.Held(), available, definition.Edges)
        {
            Reuse = definition.Reuse,
            Attribute = definition.Attributes.Declarations,
            Parent = new Nesting(pool).ParentName(),
            Quarantine = definition.Quarantine > TimeSpan.Zero ? definition.Quarantine : null,
            InQuarantine = SetContent.Of(isDue[false], definition.Kind),
            Time = transaction.Now,
            ReadAllocations = () => Later(same => new AllocationQuery(same, new AllocationFilter()).Live()),
            ReadHistory = take => Later(same => new HistoryQuery(same, new AllocationFilter()).Events(null)).ForEach(take),
        };

        List<Allocation> Later(Func<StoredPool, List<Allocation>> read) => store.Run(Access.Read, later => read(new PoolCatalog(later, kind).Get(name)));
    }

    private List<StoredPool> Query(string condition, params object?[] values) =>
        transaction.Query(
            $"SELECT id, name, definition FROM pool {condition}",
            row => new StoredPool(transaction, row.Number(0), row.Text(1), row.Text(2), ownKind),
            values);
}
