using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Finds, makes, changes and removes the pools of a store.</summary>
/// <param name="transaction">The transaction to work in.</param>
/// <param name="ownKind">The caller's kind, for pools whose kind is made of script blocks.</param>
internal sealed class PoolCatalog(Transaction transaction, RangeKind? ownKind)
{
    /// <summary>The pools by name. One that has been removed keeps its row, for its history.</summary>
    public List<StoredPool> All(bool includeRemoved = false) =>
        [.. Query(includeRemoved ? "ORDER BY id" : "WHERE live_key IS NOT NULL").OrderBy(pool => pool.Name, StringComparer.OrdinalIgnoreCase)];

    public StoredPool Get(string name) => Find(name) ?? throw NotFound(name);

    public RangeException NotFound(string name) => new(
        ErrorId.NotFound,
        $"There is no pool {Quote.Of(name)} in '{Quote.Printable(transaction.StoreName)}'.",
        All() is { Count: > 0 } all ? $"Its pools are {Quote.List(all.Select(pool => pool.Name))}." : "Check -Store, or make the pool with New-RangePool.");

    /// <summary>Making a pool again just as it is changes nothing, so that scripts may start with it.</summary>
    public StoredPool Create(string name, PoolDefinition definition, bool allowOverlap)
    {
        string json = JsonOf(definition);
        if (Find(name) is { } existing)
        {
            return existing.DefinitionJson == json
                ? existing
                : throw new RangeException(
                    ErrorId.RangeConflict,
                    $"There is already another pool named {Quote.Of(existing.Name)}.",
                    "Change it with Set-RangePool, or choose another name.");
        }

        RefuseOverlap(name, definition.Range, allowOverlap);
        transaction.Insert("pool", "id,name,live_key,definition", [[transaction.NextId("pool"), name, Stored.KeyOf(name), json]]);
        return Rebuild(name, "Created");
    }

    /// <summary>Allocations that a forced change leaves outside the pool stay held, so their values are safe if it grows again.</summary>
    public StoredPool Change(StoredPool pool, PoolDefinition definition, bool allowOverlap, bool force)
    {
        KindCatalog.Unify(pool.Definition.Kind, definition.Range.Kind);
        string json = JsonOf(definition);
        RefuseOverlap(pool.Name, definition.Range.Except(pool.Definition.Range), allowOverlap);
        SetContent lost = pool.Definition.Range.Except(definition.Range).Union(pool.Definition.Usable.Except(definition.Usable));
        if (!force && pool.Held().Intersect(lost) is { IsEmpty: false } cut)
            throw InUse(pool, cut, "would no longer be among its usable values");
        transaction.Execute("UPDATE pool SET definition = @p1 WHERE id = @p0", pool.Id, json);
        return Rebuild(pool.Name, "Changed");
    }

    public static void Remove(StoredPool pool, bool force)
    {
        if (!force && pool.Held() is { IsEmpty: false } held)
            throw InUse(pool, held, "would be released");
        new Ledger(pool).Release(new AllocationFilter());
        new Ledger(pool).NotePoolEvent("Removed");
        pool.Transaction.Execute("DELETE FROM gap WHERE pool = @p0", pool.Id);
        pool.Transaction.Execute("UPDATE pool SET live_key = NULL WHERE id = @p0", pool.Id);
    }

    public Pool Describe(StoredPool pool, RangeStore store)
    {
        string name = pool.Name;
        RangeKind? kind = ownKind;
        store = store.Unmonitored();
        PoolDefinition definition = pool.Definition;
        return new Pool(name, transaction.Origin, definition.Range, definition.Reserved, pool.Held(), pool.Available.All(), definition.Edges)
        {
            Reuse = definition.Reuse,
            Attribute = definition.Attributes.Declarations,
            ReadAllocations = () => store.Run(Access.Read, later => new AllocationQuery(new PoolCatalog(later, kind).Get(name), new AllocationFilter()).Live()),
        };
    }

    private static string JsonOf(PoolDefinition definition) => !definition.Range.IsEmpty
        ? definition.ToJson()
        : throw new RangeException(ErrorId.InvalidRange, "A pool cannot be empty.", "Give its values in -Range.");

    private static RangeException InUse(StoredPool pool, SetContent values, string fate) => new(
        ErrorId.RangeConflict,
        $"The pool {Quote.Of(pool.Name)} has allocations that {fate}: {SetText.Preview(values, 60)}.",
        "Release them with Revoke-Range, or use -Force.");

    private StoredPool? Find(string name) => Query("WHERE live_key = @p0", Stored.KeyOf(name)).FirstOrDefault();

    private List<StoredPool> Query(string condition, params object?[] values) =>
        transaction.Query(
            $"SELECT id, name, definition FROM pool {condition}",
            row => new StoredPool(transaction, row.GetInt64(0), row.GetString(1), row.GetString(2), ownKind),
            values);

    private StoredPool Rebuild(string name, string action)
    {
        StoredPool pool = Get(name);
        var (usable, reuse) = (pool.Definition.Usable, pool.Definition.Reuse);
        pool.Fresh.Replace(reuse == ReusePolicy.Immediately ? SetContent.Empty : usable.Except(pool.EverHeld()));
        pool.Unheld.Replace(reuse == ReusePolicy.Never ? SetContent.Empty : usable.Except(pool.Held()));
        new Ledger(pool).NotePoolEvent(action);
        return pool;
    }

    /// <summary>Pools know nothing of each other's allocations, so two that overlap could give out one value twice.</summary>
    /// <remarks>What a pool still holds outside its range, after a forced change, counts as its own.</remarks>
    private void RefuseOverlap(string name, SetContent values, bool allowOverlap)
    {
        foreach (StoredPool other in allowOverlap || values.IsEmpty ? [] : All().Where(pool => pool.Name != name && pool.MayHaveKind(values.Kind!)))
        {
            if (other.Definition.Kind.Equals(values.Kind) && other.Definition.Range.Union(other.Held()).Intersect(values) is { IsEmpty: false } shared)
            {
                throw new RangeException(
                    ErrorId.RangeConflict,
                    $"The pool {Quote.Of(name)} would share {SetText.Preview(shared, 60)} with the pool {Quote.Of(other.Name)}.",
                    "Use -AllowOverlap if they are for different things.");
            }
        }
    }
}
