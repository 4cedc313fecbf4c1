using System.Collections;
using Ranges.Allocating;
using Ranges.Store.Database;
using Ranges.Store.Json;

namespace Ranges.Store.Pools;

/// <summary>A change to allocations. What is null stays as it is.</summary>
internal sealed record Edit
{
    public string? Owner { get; init; }

    /// <summary>Merged into those that are there.</summary>
    public IDictionary? Attributes { get; init; }

    public bool ReplacesData { get; init; }

    public string? DataJson { get; init; }

    public Expiry? Expires { get; init; }

    /// <summary>Changes whole allocations, and returns all their pieces. One that is already so gets no row in history.</summary>
    public List<Allocation> Apply(StoredPool pool, IEnumerable<long> ids)
    {
        Stored.CheckName(Owner, "an owner");
        List<Allocation> held = new AllocationQuery(pool, new AllocationFilter { Ids = [.. ids.Distinct()] }).Live();
        if (Expires is not null && Expires != Expiry.Never)
            new Nesting(pool).RefuseBlocks(held, "given an expiry");
        List<(IReadOnlyList<Allocation> Pieces, AllocationRecord State)> states =
            [.. held.GroupBy(piece => piece.Id).Select(pieces => ((IReadOnlyList<Allocation>)[.. pieces], StateOf(pieces.First(), pool)))];
        ILookup<bool, (IReadOnlyList<Allocation> Pieces, AllocationRecord State)> differs = states.ToLookup(one => one.State != one.Pieces[0].Record);
        return [.. new Ledger(pool).Change([.. differs[true]]).Concat(differs[false].SelectMany(one => one.Pieces)).OrderBy(piece => piece.Run)];
    }

    private AllocationRecord StateOf(Allocation held, StoredPool pool) => held.Record with
    {
        Owner = Owner ?? held.Owner,
        AttributesJson = Attributes is null
            ? held.Record.AttributesJson
            : TypedJsonWriter.Write(pool.Definition.Attributes.Merge(held.Attribute, Attributes)),
        DataJson = ReplacesData ? DataJson : held.Record.DataJson,
        Expires = Expires is null ? held.Record.Expires : Expires.From(pool.Transaction.Now),
    };
}
