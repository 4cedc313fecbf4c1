using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Makes, changes and removes the pools of a store.</summary>
internal sealed class PoolEditor(PoolCatalog catalog)
{
    private Transaction Transaction => catalog.Transaction;

    /// <summary>Making a pool again just as it is changes nothing, so that scripts may start with it.</summary>
    public StoredPool Create(PoolPlan plan)
    {
        StoredPool? parent = plan.Parent is null ? null : catalog.Get(plan.Parent);
        if (catalog.Find(plan.Name) is { } existing)
            return Repeat(existing, plan, parent);
        if (parent is not null || plan.Definition.Quarantine > TimeSpan.Zero)
            Schema.Upgrade(Transaction, parent is null ? "-Quarantine" : "-Parent");
        IReadOnlyList<Allocation> blocks = parent is null ? [] : TakeBlocks(parent, plan);
        PoolDefinition definition = (plan.Block is null ? plan : plan.On(blocks[0].Run)).Finish();
        string json = JsonOf(definition);
        RefuseOverlap(plan.Name, definition.Range, plan.AllowOverlap ? [] : Strangers(plan.Name, parent));
        WarnOfRetired(plan.Name, definition.Usable);
        WarnOfIdleQuarantine(definition, TimeSpan.Zero);
        Transaction.Insert("pool", "id,name,live_key,definition", [[Transaction.NextId("pool"), plan.Name, Stored.KeyOf(plan.Name), json]]);
        StoredPool pool = Rebuild(plan.Name, "Created");
        new Nesting(pool).Attach(blocks);
        return pool;
    }

    /// <summary>Allocations that a forced change leaves outside the pool stay held, so their values are safe if it grows again.</summary>
    public StoredPool Change(StoredPool pool, PoolDefinition definition, bool allowOverlap, bool force)
    {
        KindCatalog.Unify(pool.Definition.Kind, definition.Range.Kind);
        string json = JsonOf(definition);
        SetContent gained = definition.Range.Except(pool.Definition.Range);
        StoredPool? parent = catalog.ParentOf(pool);
        if (parent is not null)
            RefuseOutgrowing(pool, parent, gained);
        RefuseOverlap(pool.Name, gained, allowOverlap ? [] : Strangers(pool.Name, parent));
        SetContent lost = pool.Definition.Range.Except(definition.Range).Union(pool.Definition.Usable.Except(definition.Usable));
        if (!force && pool.Held().Intersect(lost) is { IsEmpty: false } cut)
            throw InUse(pool, cut, "would no longer be among its usable values");
        WarnOfRetired(pool.Name, definition.Usable.Except(pool.Definition.Usable));
        WarnOfIdleQuarantine(definition, pool.Definition.Quarantine);
        new Ledger(pool).CatchUp();
        Transaction.Execute("UPDATE pool SET definition = @p1 WHERE id = @p0", pool.Id, json);
        return Rebuild(pool.Name, "Changed");
    }

    /// <summary>A child's block goes back to its parent.</summary>
    public void Remove(StoredPool pool, bool force)
    {
        if (new Nesting(pool).Children() is { Count: > 0 } children)
        {
            throw new RangeException(
                ErrorId.RangeConflict,
                $"The pool {Quote.Of(pool.Name)} is the parent of {Quote.List(children.Values.Distinct())}.",
                "Remove those pools first.");
        }
        if (!force && pool.Held() is { IsEmpty: false } held)
            throw InUse(pool, held, "would be released");
        var ledger = new Ledger(pool);
        ledger.CatchUp();
        ledger.Release(new AllocationQuery(pool, new AllocationFilter()).Live());
        ledger.NotePoolEvent("Removed");
        new Quarantine(pool).Clear();
        Transaction.Execute("DELETE FROM gap WHERE pool = @p0", pool.Id);
        Transaction.Execute("UPDATE pool SET live_key = NULL WHERE id = @p0", pool.Id);
        if (catalog.ParentOf(pool) is { } parent)
            new Ledger(parent).Release(new Nesting(pool).BlocksIn(parent));
    }

    private static string JsonOf(PoolDefinition definition) => !definition.Range.IsEmpty
        ? definition.ToJson()
        : throw new RangeException(ErrorId.InvalidRange, "A pool cannot be empty.", "Give its values in -Range.");

    private static RangeException InUse(StoredPool pool, SetContent values, string fate) => new(
        ErrorId.RangeConflict,
        $"The pool {Quote.Of(pool.Name)} has allocations that {fate}: {SetText.Preview(values, 60)}.",
        "Release them with Revoke-Range, or use -Force.");

    /// <summary>A named range is taken as a request would take it, so not where the parent keeps values back.</summary>
    private static IReadOnlyList<Allocation> TakeBlocks(StoredPool parent, PoolPlan plan)
    {
        var terms = new Terms { Owner = plan.Name, IsForPool = true };
        if (plan.Block is { } block)
            return new Allocator([parent]).Request([new Ask(block, terms)])[0];
        new Ledger(parent).CatchUp();
        SetContent range = plan.Definition.Range;
        SetContent keptBack = range.Intersect(parent.Definition.Range).Except(parent.Available.All()).Except(parent.Held());
        return keptBack.IsEmpty
            ? new Registrar(parent).Register([new Use([.. range.CanonicalRuns()], terms)])
            : throw new RangeException(
                ErrorId.RangeConflict,
                $"The pool {Quote.Of(parent.Name)} keeps {SetText.Preview(keptBack, 60)} back, as reserved, retired or in quarantine.",
                "Choose other values, or let -Size or -PrefixLength find them.");
    }

    private static void RefuseOutgrowing(StoredPool pool, StoredPool parent, SetContent gained)
    {
        var blocks = SetContent.Of(new Nesting(pool).BlocksIn(parent).Select(block => block.Run));
        if (!gained.Except(blocks).IsEmpty)
        {
            throw new RangeException(
                ErrorId.RangeConflict,
                $"The pool {Quote.Of(pool.Name)} cannot grow beyond {SetText.Preview(blocks, 60)}, its block of {Quote.Of(parent.Name)}.",
                "Make another pool with New-RangePool -Parent.");
        }
    }

    /// <summary>Pools know nothing of each other's allocations, so two that overlap could give out one value twice.</summary>
    /// <remarks>What a pool still holds outside its range, after a forced change, counts as its own.</remarks>
    private static void RefuseOverlap(string name, SetContent values, IEnumerable<StoredPool> others)
    {
        foreach (StoredPool other in values.IsEmpty ? [] : others.Where(pool => pool.MayHaveKind(values.Kind!)))
        {
            if (other.Definition.Kind.Equals(values.Kind) && other.Definition.Range.Union(other.Held()).Intersect(values) is { IsEmpty: false } shared)
            {
                throw new RangeException(
                    ErrorId.RangeConflict,
                    $"The pool {Quote.Of(name)} would share {SetText.Preview(shared, 60)} with the pool {Quote.Of(other.Name)}.",
                    "Use -AllowOverlap if they are for different things, or New-RangePool -Parent for a pool within a pool.");
            }
        }
    }

    private static SetContent KeptBackBy(StoredPool removed, RangeKind kind)
    {
        try
        {
            return !removed.Definition.Kind.Equals(kind) ? SetContent.Empty
                : removed.Definition.Reuse == ReusePolicy.Never ? removed.EverHeld()
                : SetContent.Of(new Quarantine(removed).FromHistory(SetContent.Empty).Select(row => row.Run));
        }
        catch (RangeException error) when (error.Id == ErrorId.KindMismatch)
        {
            // Its kind had this one's name but other ordinals, so its values are not these.
            return SetContent.Empty;
        }
    }

    /// <summary>All pools but one and its ancestors.</summary>
    private IEnumerable<StoredPool> Strangers(string name, StoredPool? parent)
    {
        HashSet<string> family = [name];
        for (; parent is not null; parent = catalog.ParentOf(parent))
            family.Add(parent.Name);
        return catalog.All().Where(pool => !family.Contains(pool.Name));
    }

    private StoredPool Repeat(StoredPool existing, PoolPlan plan, StoredPool? parent)
    {
        bool hasSameParent = new Nesting(existing).ParentName() == parent?.Name;
        if (hasSameParent && plan.Block is { } wanted && new Nesting(existing).BlocksIn(parent!) is [var block]
            && block.Run.Size == wanted.SmallestSize([block.Run.Series]))
        {
            plan = plan.On(block.Run);
        }

        bool IsSame(PoolPlan one) => hasSameParent && !one.Definition.Range.IsEmpty && one.Finish().ToJson() == existing.DefinitionJson;
        if (IsSame(plan))
            return existing;
        if (parent is not null || !IsSame(plan with { Networks = [] }))
        {
            throw new RangeException(
                ErrorId.RangeConflict,
                $"There is already another pool named {Quote.Of(existing.Name)}.",
                "Change it with Set-RangePool, or choose another name.");
        }
        Transaction.Warnings.Add(
            $"The pool {Quote.Of(existing.Name)} hands out its network and broadcast addresses. To keep them back, give Set-RangePool its range as CIDR.");
        return existing;
    }

    private void WarnOfIdleQuarantine(PoolDefinition definition, TimeSpan before)
    {
        if (definition.Reuse == ReusePolicy.Never && definition.Quarantine > before)
            Transaction.Warnings.Add("-Quarantine has no effect with -Reuse Never, under which no value goes out again.");
    }

    private void WarnOfRetired(string name, SetContent values)
    {
        foreach (StoredPool removed in values.IsEmpty ? [] : catalog.Removed().Where(pool => pool.MayHaveKind(values.Kind!)))
        {
            if (KeptBackBy(removed, values.Kind!).Intersect(values) is not { IsEmpty: false } kept)
                continue;
            Transaction.Warnings.Add(
                $"The pool {Quote.Of(name)} may hand out {SetText.Preview(kept, 60)}, which the removed pool {Quote.Of(removed.Name)} had "
                    + $"{(removed.Definition.Reuse == ReusePolicy.Never ? "retired with -Reuse Never" : "in quarantine")}. "
                    + "To keep those values back, put them in -Reserved.");
        }
    }

    private StoredPool Rebuild(string name, string action)
    {
        StoredPool pool = catalog.Get(name);
        var (usable, reuse, held) = (pool.Definition.Usable, pool.Definition.Reuse, pool.Held());
        SetContent waiting = new Quarantine(pool).Rebuild(held);
        pool.Fresh.Replace(reuse == ReusePolicy.Immediately ? SetContent.Empty : usable.Except(pool.EverHeld()));
        pool.Unheld.Replace(reuse == ReusePolicy.Never ? SetContent.Empty : usable.Except(held).Except(waiting));
        new Ledger(pool).NotePoolEvent(action);
        return pool;
    }
}
