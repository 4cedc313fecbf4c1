using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Json;

namespace Ranges.Store.Pools;

/// <summary>Records grants, changes, releases and expiries. Each goes into the history and the holdings together.</summary>
internal sealed class Ledger(StoredPool pool)
{
    private Transaction Transaction => pool.Transaction;

    /// <summary>Writes down what time alone has done since the last change, after which the free lists are up to date.</summary>
    public void CatchUp()
    {
        if (!pool.HasFormat2)
            return;
        List<Allocation> lapsed = AllocationQuery.Lapsed(pool);
        Drop(lapsed);
        End(lapsed.ConvertAll(one => one.With(one.Record with { Time = one.Record.Expires!.Value, Action = Actions.Expired, Actor = "" })));
        new Quarantine(pool).FreeWhatIsDue();
    }

    /// <summary>Takes values off the free lists.</summary>
    public void Take(SetContent values)
    {
        foreach (FreeList list in pool.Offered)
            list.Change(values, add: false);
    }

    /// <summary>Records blocks that have been taken. Returns the allocations of each grant.</summary>
    public List<Allocation[]> Grant(IReadOnlyList<Grant> grants, string action)
    {
        if (grants.Count == 0)
            return [];
        if (grants.Any(grant => grant.Terms.Expires?.From(Transaction.Now) is not null))
            Schema.Upgrade(Transaction, "-Expires");
        long next = Transaction.NextId("allocation");
        AllocationRecord shared = pool.NewRecord() with { Time = Transaction.Now, Granted = Transaction.Now, Action = action, Actor = Transaction.Actor };
        var granted = new List<Allocation[]>(grants.Count);
        var searchable = new List<(string Name, string Text)[]>(grants.Count);
        Fields? fields = null;
        foreach (Grant grant in grants)
        {
            if (!ReferenceEquals(fields?.Given, grant.Given))
                fields = FieldsOf(grant);
            AllocationRecord record = shared with
            {
                Owner = grant.Terms.Owner,
                Key = grant.Terms.Key,
                Expires = grant.Terms.Expires?.From(Transaction.Now),
                AttributesJson = fields!.Json,
                DataJson = grant.Terms.DataJson,
                RequestJson = grant.RequestJson,
            };
            granted.Add([.. grant.Runs.Select(run => new Allocation(next++, run, record))]);
            searchable.Add(fields.Searchable);
        }

        List<Allocation> all = [.. granted.SelectMany(blocks => blocks)];
        AllocationQuery.WithData(all.Take(1));
        InsertGrants(all);
        Index(granted.SelectMany((blocks, index) => blocks.SelectMany(one => searchable[index].Select(field => (field, one.Id)))));
        Hold(all);
        return granted;
    }

    /// <summary>Gives whole allocations a new state, each with all its pieces. Returns the pieces as they are now.</summary>
    public List<Allocation> Change(IReadOnlyList<(IReadOnlyList<Allocation> Pieces, AllocationRecord State)> changes)
    {
        if (changes.Count == 0)
            return [];
        Schema.Upgrade(Transaction, "Changing an allocation");
        string time = Transaction.Stamp();
        long first = Transaction.NextId("revision");
        List<Allocation[]> changed =
        [
            .. changes.Select((change, index) => change.Pieces
                .Select(piece => piece.With(change.State with { Revision = first + index, Revised = Transaction.Now })).ToArray()),
        ];
        Insert("revision", changed.Select(pieces => pieces[0]).Select(one => new object?[]
        {
            one.Record.Revision, one.Id, time, Transaction.Actor, one.Owner, Stored.KeyOf(one.Owner), one.Record.AttributesJson,
            one.Record.DataJson, Stored.TextOf(one.Record.Expires),
        }));
        Index(changed.SelectMany(pieces => SearchableOf(pieces[0].Attribute).Select(field => (field, pieces[0].Id))), skipsKnown: true);
        List<Allocation> all = [.. changed.SelectMany(pieces => pieces)];
        Drop(all);
        Hold(all);
        return AllocationQuery.WithData(all);
    }

    /// <summary>Releases of some holdings the values of a set, or all if there is none. Returns what was released.</summary>
    public List<Allocation> Release(IEnumerable<Allocation> holdings, SetContent? values = null)
    {
        List<Allocation> touched = [], released = [], kept = [];
        foreach (Allocation held in holdings)
        {
            Run[] parts = [.. values?.Clip(held.Run) ?? [held.Run]];
            if (parts.Length == 0)
                continue;
            AllocationRecord record = held.Record with { Time = Transaction.Now, Action = Actions.Released, Actor = Transaction.Actor };
            touched.Add(held);
            released.AddRange(parts.Select(part => held.Piece(part).With(record)));
            kept.AddRange(held.Without(parts));
        }

        new Nesting(pool).RefuseBlocks(touched, "released");
        Drop(touched);
        Hold(kept);
        End(released);
        return released;
    }

    /// <summary>Notes who made, changed or removed the pool, and what it was then.</summary>
    public void NotePoolEvent(string action) =>
        Insert("pool_event", [[Transaction.NextId("pool_event"), pool.Id, Transaction.Stamp(), Transaction.Actor, action, pool.DefinitionJson]]);

    private static (string Name, string Text)[] SearchableOf(System.Collections.IDictionary? fields) =>
        [.. FieldTable.Pairs(fields).Select(field => (Stored.KeyOf(field.Name)!, AttributeRule.SearchText(field.Value!)))];

    private Fields FieldsOf(Grant grant)
    {
        try
        {
            FieldTable? all = pool.Definition.Attributes.Complete(grant.Given, mayLack: grant.Terms.IsForPool);
            return new Fields(grant.Given, TypedJsonWriter.Write(all), SearchableOf(all));
        }
        catch (RangeException error)
        {
            throw grant.Terms.Blame(error);
        }
    }

    /// <summary>The rows have the cells of the newest format. Those that an older one lacks come last, and are not written.</summary>
    private void Insert(string table, IEnumerable<object?[]> rows) => Transaction.Insert(table, Schema.ColumnsOf(table, Transaction.Format), rows);

    private void InsertGrants(List<Allocation> all)
    {
        string time = Transaction.Stamp();
        Insert("allocation", all.Select(one => new object?[]
        {
            one.Id, pool.Id, time, one.Actor, one.Action, pool.LineOf(one.Run, create: true), Stored.TextOf(one.Run.Start),
            Stored.TextOf(one.Run.End), one.Text, one.Owner, Stored.KeyOf(one.Owner), one.Key, one.Record.RequestJson,
            one.Record.AttributesJson, one.Record.DataJson, Stored.TextOf(one.Record.Expires),
        }));
    }

    private void Index(IEnumerable<((string Name, string Text) Field, long Id)> entries, bool skipsKnown = false) => Transaction.Insert(
        "attribute", "name,value,allocation", entries.Select(entry => new object?[] { entry.Field.Name, entry.Field.Text, entry.Id }), skipsKnown);

    /// <summary>Puts releases or expiries into the history, and their values on the way back to being free.</summary>
    private void End(List<Allocation> events)
    {
        if (events.Count == 0)
            return;
        Transaction.Stamp();
        long first = Transaction.NextId("revocation");
        Insert("revocation", events.Select((one, index) => new object?[]
        {
            first + index, one.Id, Stored.TextOf(one.Record.Time), one.Actor, Stored.TextOf(one.Run.Start), Stored.TextOf(one.Run.End),
            one.Text, one.Action,
        }));
        new Quarantine(pool).Admit(events.Select(one => (one.Run, one.Record.Time)));
    }

    private void Hold(List<Allocation> pieces)
    {
        Allocation[] sorted = [.. pieces];
        Array.Sort(sorted, (a, b) => a.Run.CompareTo(b.Run));
        Insert("holding", sorted.Select(one => new object?[]
        {
            pool.LineOf(one.Run), Stored.TextOf(one.Run.Start), Stored.TextOf(one.Run.End), one.Id, Stored.KeyOf(one.Key),
            one.Record.Revision, Stored.TextOf(one.Record.Expires),
        }));
    }

    private void Drop(List<Allocation> pieces) => pool.DeleteRows("holding", pieces.Select(one => one.Run));

    /// <summary>Attributes with their defaults, which grants that were given the same ones share.</summary>
    private sealed record Fields(FieldTable Given, string? Json, (string Name, string Text)[] Searchable);
}
