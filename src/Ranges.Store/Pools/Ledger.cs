using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Json;

namespace Ranges.Store.Pools;

/// <summary>Records grants and releases. Each goes into the history, the holdings and the free lists together.</summary>
internal sealed class Ledger(StoredPool pool)
{
    private const string HistoryColumns = "id,time,actor,action,pool,allocation,line,low,high,range_text,owner,owner_key,request_key,request,attributes,data";
    private const string HoldingColumns = "line,low,high,allocation,request_key";

    private Transaction Transaction => pool.Transaction;

    /// <summary>Records blocks that are known to be free. Each gets the id of its history row.</summary>
    public List<Allocation> Grant(IReadOnlyList<Grant> grants, string action, GrantDetails details, string? request = null)
    {
        FieldTable? fields = pool.Definition.Attributes.Check(details.Attributes);
        string? attributes = TypedJsonWriter.Write(fields);
        foreach (Grant grant in grants)
            Schema.CheckName(grant.Owner, "an owner");
        foreach (var (name, value) in FieldTable.Pairs(fields).Where(field => field.Value is string { Length: > 400 }))
            throw pool.Definition.Attributes.Find(name)!.Invalid($"{Quote.Of(value)} is longer than 400 characters.", "Put long text in -Data.");

        long first = Transaction.TakeIds(grants.Count);
        DateTime time = Transaction.LocalTime(Transaction.Time);
        string actor = Transaction.Actor, store = Transaction.StoreName;
        List<Allocation> granted = [.. grants.Select((grant, index) => new Allocation(first + index, grant.Run, pool.Name, store)
        {
            Owner = grant.Owner, Key = details.Key, Time = time, Action = action, Actor = actor, Attribute = AllocationQuery.AttributesOf(pool, attributes), Data = pool.Json.Read(details.DataJson),
        })];
        Transaction.Insert("history", HistoryColumns, granted.Select(one => EventRow(one.Id, one, request, attributes, details.DataJson)));
        Transaction.Insert("holding", HoldingColumns, granted.OrderBy(AllocationQuery.RunOf).Select(HoldingRow));
        Transaction.Insert("attribute", "allocation,name,value", granted.SelectMany(one => FieldTable.Pairs(fields).Select(field => new object?[] { one.Id, Schema.KeyOf(field.Name), AttributeRule.SearchText(field.Value!) })));

        SetContent taken = SetContent.Of(grants.Select(grant => grant.Run));
        pool.Fresh.Change(taken, add: false);
        pool.Unheld.Change(taken, add: false);
        return granted;
    }

    /// <summary>Releases the allocations that a filter finds; if it names values, only those. Returns what was released.</summary>
    public List<Allocation> Release(AllocationFilter filter) => Release(new AllocationQuery(pool, filter).Live(), filter.Values);

    public List<Allocation> Release(List<Allocation> held, SetContent? only)
    {
        List<Allocation> released = [], kept = [];
        if (held.Count == 0)
            return released;
        DateTime time = Transaction.LocalTime(Transaction.Time);
        string actor = Transaction.Actor;
        foreach (Allocation allocation in held)
        {
            Run run = AllocationQuery.RunOf(allocation);
            Run[] parts = [.. only?.Clip(run) ?? [run]];
            Transaction.Execute("DELETE FROM holding WHERE line = @p0 AND low = @p1", pool.LineOf(run), Schema.TextOf(run.Start));
            released.AddRange(parts.Select(part => allocation.With(part, "Released", time, actor)));
            kept.AddRange(SetContent.Of(run).Except(SetContent.Of(parts)).CanonicalRuns().Select(rest => allocation.With(rest)));
        }

        long first = Transaction.TakeIds(released.Count);
        Transaction.Insert("history", HistoryColumns, released.Select((one, index) => EventRow(first + index, one)));
        Transaction.Insert("holding", HoldingColumns, kept.Select(HoldingRow));
        pool.Unheld.Change(SetContent.Of(released.Select(AllocationQuery.RunOf)).Intersect(pool.Definition.Usable), add: true);
        return released;
    }

    /// <summary>Notes who made, changed or removed the pool, and what it was then.</summary>
    public void NotePoolEvent(string action) => Transaction.Insert(
        "history",
        "id,time,actor,action,pool,allocation,line,range_text,data",
        [[Transaction.TakeIds(1), Transaction.Time, Transaction.Actor, action, pool.Id, 0L, 0L, pool.Definition.Range.ToString(), pool.DefinitionJson]]);

    private object?[] EventRow(long id, Allocation one, string? request = null, string? attributes = null, string? data = null)
    {
        Run run = AllocationQuery.RunOf(one);
        return
        [
            id, Transaction.Time, one.Actor, one.Action, pool.Id, one.Id, pool.LineOf(run, create: true), Schema.TextOf(run.Start), Schema.TextOf(run.End), one.Text,
            one.Owner, Schema.KeyOf(one.Owner), one.Key, request, attributes, data,
        ];
    }

    private object?[] HoldingRow(Allocation one) => AllocationQuery.RunOf(one) is var run
        ? [pool.LineOf(run, create: true), Schema.TextOf(run.Start), Schema.TextOf(run.End), one.Id, Schema.KeyOf(one.Key)]
        : [];
}
