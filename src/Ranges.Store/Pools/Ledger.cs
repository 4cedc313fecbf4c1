using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Json;

namespace Ranges.Store.Pools;

/// <summary>Records grants and releases. Each goes into the history, the holdings and the free lists together.</summary>
internal sealed class Ledger(StoredPool pool)
{
    private Transaction Transaction => pool.Transaction;

    /// <summary>Records blocks that are known to be free.</summary>
    /// <param name="grants">The blocks, in the order of their ids.</param>
    /// <param name="action">Requested or Registered.</param>
    /// <param name="details">What they share.</param>
    /// <param name="request">For a request with a key, the arguments that a repeat must match.</param>
    public List<Allocation> Grant(IReadOnlyList<Grant> grants, string action, GrantDetails details, string? request = null)
    {
        FieldTable? fields = pool.Definition.Attributes.Check(details.Attributes);
        string? attributes = TypedJsonWriter.Write(fields);
        foreach (Grant grant in grants)
            Stored.CheckName(grant.Owner, "an owner", grant.Place);

        long first = Transaction.NextId("allocation");
        DateTime time = Stored.LocalTimeOf(Transaction.Time);
        List<Allocation> granted = [.. grants.Select((grant, index) => new Allocation(first + index, grant.Run, pool.Name, Transaction.Origin)
        {
            Owner = grant.Owner,
            Key = details.Key,
            Time = time,
            Action = action,
            Actor = Transaction.Actor,
            Attribute = pool.AttributesOf(attributes),
            Data = pool.Json.Read(details.DataJson),
        })];
        Transaction.Insert(
            "allocation",
            "id,pool,time,actor,action,line,low,high,range_text,owner,owner_key,request_key,request,attributes,data",
            granted.Select(one => new object?[]
            {
                one.Id, pool.Id, Transaction.Time, one.Actor, action, pool.LineOf(one.Run, create: true), Stored.TextOf(one.Run.Start),
                Stored.TextOf(one.Run.End), one.Text,
                one.Owner, Stored.KeyOf(one.Owner), one.Key, request, attributes, details.DataJson,
            }));
        foreach (var (name, value) in FieldTable.Pairs(fields))
        {
            string? key = Stored.KeyOf(name), text = AttributeRule.SearchText(value!);
            Transaction.Insert("attribute", "name,value,allocation", granted.Select(one => new object?[] { key, text, one.Id }));
        }

        Hold(granted);
        SetContent taken = SetContent.Of(grants.Select(grant => grant.Run));
        foreach (FreeList list in pool.Offered)
            list.Change(taken, add: false);
        return granted;
    }

    /// <summary>Releases the allocations that a filter finds; if it names values, only those. Returns what was released.</summary>
    public List<Allocation> Release(AllocationFilter filter) => Release(filter, _ => filter.Values);

    /// <summary>Releases of each allocation that a filter finds the values that a function gives, or all if that gives null.</summary>
    public List<Allocation> Release(AllocationFilter filter, Func<Allocation, SetContent?> valuesOf)
    {
        List<Allocation> touched = [], released = [], kept = [];
        foreach (Allocation held in new AllocationQuery(pool, filter).Live())
        {
            Run[] parts = [.. valuesOf(held)?.Clip(held.Run) ?? [held.Run]];
            if (parts.Length == 0)
                continue;
            touched.Add(held);
            released.AddRange(parts.Select(part => held.With(part, "Released", Stored.LocalTimeOf(Transaction.Time), Transaction.Actor)));
            kept.AddRange(held.Without(parts));
        }

        if (released.Count == 0)
            return released;
        long first = Transaction.NextId("revocation");
        Transaction.Insert(
            "revocation",
            "id,allocation,time,actor,low,high,range_text",
            released.Select((one, index) => new object?[]
            {
                first + index, one.Id, Transaction.Time, one.Actor, Stored.TextOf(one.Run.Start), Stored.TextOf(one.Run.End), one.Text,
            }));
        Drop(touched);
        Hold(kept);
        if (pool.Definition.Reuse != ReusePolicy.Never)
            pool.Unheld.Change(SetContent.Of(released.Select(one => one.Run)).Intersect(pool.Definition.Usable), add: true);
        return released;
    }

    /// <summary>Notes who made, changed or removed the pool, and what it was then.</summary>
    public void NotePoolEvent(string action) => Transaction.Insert(
        "pool_event",
        "id,pool,time,actor,action,definition",
        [[Transaction.NextId("pool_event"), pool.Id, Transaction.Time, Transaction.Actor, action, pool.DefinitionJson]]);

    private void Hold(List<Allocation> pieces) => Transaction.Insert(
        "holding",
        "line,low,high,allocation,request_key",
        pieces.OrderBy(one => one.Run).Select(one => new object?[]
        {
            pool.LineOf(one.Run),
            Stored.TextOf(one.Run.Start),
            Stored.TextOf(one.Run.End),
            one.Id,
            Stored.KeyOf(one.Key),
        }));

    private void Drop(List<Allocation> pieces)
    {
        foreach (IGrouping<long, Allocation> line in pieces.GroupBy(one => pool.LineOf(one.Run)))
        {
            foreach (string starts in Transaction.ListsOf(line.Select(one => $"'{Stored.TextOf(one.Run.Start)}'")))
                Transaction.Execute($"DELETE FROM holding WHERE line = @p0 AND low IN ({starts})", line.Key);
        }
    }
}
