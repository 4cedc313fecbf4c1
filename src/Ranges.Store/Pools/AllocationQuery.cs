using Ranges.Allocating;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Reads what a pool holds. In its SQL, a is an allocation, h a holding and v the revision that is in force.</summary>
internal sealed class AllocationQuery(StoredPool pool, AllocationFilter filter)
{
    /// <summary>What <see cref="GrantOf"/> reads, less the expiry that ends it.</summary>
    private const string GrantColumns =
        "a.id, a.line, a.low, a.high, a.time, a.action, a.actor, a.owner, a.request_key, a.attributes, a.data, a.request";

    /// <summary>What <see cref="Revise"/> reads.</summary>
    public const string RevisionColumns = "v.id, v.time, v.owner, v.attributes, v.data, v.expires";

    /// <summary>SQLite keeps the order of a cross join, and a sum keeps either engine from reading the whole pool first.</summary>
    private const string HoldingsFirst = "holding h CROSS JOIN allocation a", GrantsFirst = "allocation a CROSS JOIN holding h";
    private const string OfPool = "a.pool + 0 = @p0";

    private readonly FilterTest _test = new(pool, filter);

    public static string ColumnsOfGrant(StoredPool pool) => $"{GrantColumns}, {(pool.HasFormat2 ? "a.expires" : "NULL")}";

    /// <summary>An allocation as it was granted.</summary>
    public static Allocation GrantOf(StoredPool pool, Cells row)
    {
        DateTime time = row.Time(4);
        return new Allocation(row.Number(0), pool.RunOf(row.Number(1), row.Text(2), row.Text(3)), pool.NewRecord() with
        {
            Time = time,
            Granted = time,
            Action = row.Text(5),
            Actor = row.Text(6),
            Owner = row.TextOrNull(7),
            Key = row.TextOrNull(8),
            AttributesJson = row.TextOrNull(9),
            DataJson = row.TextOrNull(10),
            RequestJson = row.TextOrNull(11),
            Expires = row.TimeOrNull(12),
        });
    }

    /// <summary>A record after the revision whose columns start at an index.</summary>
    public static AllocationRecord Revise(AllocationRecord record, Cells row, int at) => record with
    {
        Revision = row.Number(at),
        Revised = row.Time(at + 1),
        Owner = row.TextOrNull(at + 2),
        AttributesJson = row.TextOrNull(at + 3),
        DataJson = row.TextOrNull(at + 4),
        Expires = row.TimeOrNull(at + 5),
    };

    /// <summary>Data that cannot be read must fail the call: PowerShell would hide the error of a property.</summary>
    public static List<Allocation> WithData(IEnumerable<Allocation> allocations)
    {
        List<Allocation> all = [.. allocations];
        all.ForEach(one => _ = one.Data);
        return all;
    }

    /// <summary>What is held now, in order of value. A block that has lost its middle comes as two pieces with one id.</summary>
    public List<Allocation> Live() => WithData(Find().Where(one => one.Record.Expires is not { } end || end > pool.Transaction.Now));

    /// <summary>What has expired, and is still among the holdings because no change to the pool has come since.</summary>
    public static List<Allocation> Lapsed(StoredPool pool) =>
        pool.HasFormat2 ? new AllocationQuery(pool, new AllocationFilter { ExpiresBy = pool.Transaction.Now }).Find() : [];

    private List<Allocation> Find()
    {
        List<Allocation> found = [.. Candidates().Where(_test.Passes)];
        found.Sort((a, b) => a.Run.CompareTo(b.Run));
        return [.. found.Where((one, index) => index == 0 || one.Run != found[index - 1].Run)];
    }

    private IEnumerable<Allocation> Candidates() => filter switch
    {
        { Ids: { } ids } => Transaction.ListsOf(ids.Select(id => Quote.Invariant(id)))
            .SelectMany(list => Query(HoldingsFirst, new Clause($"{OfPool} AND h.allocation IN ({list})"))),
        { Keys: not null } => _test.ByHeldKey().SelectMany(keys => Query(HoldingsFirst, keys with { Sql = $"{OfPool} AND {keys.Sql}" })),
        { Values: { } values } => StoredPool.WindowsOver(values).SelectMany(HeldIn),
        { Owners: not null } => _test.ByOwner().SelectMany(owners => Query(GrantsFirst, owners)),
        { ExpiresBy: { } moment } => pool.HasFormat2
            ? Query($"line l CROSS JOIN {HoldingsFirst}", new Clause("l.pool = @p0 AND h.line = l.id AND h.expires <= @p1", Stored.TextOf(moment)))
            : [],
        _ => Query(GrantsFirst, new Clause("a.pool = @p0")),
    };

    private IEnumerable<Allocation> HeldIn(Run window) => Query(
        HoldingsFirst,
        new Clause(
            $"{OfPool} AND h.line = @p1 AND h.low <= @p3 AND h.low >= COALESCE((SELECT MAX(low) FROM holding WHERE line = @p1 AND low <= @p2), @p2)",
            pool.LineOf(window),
            Stored.TextOf(window.Start),
            Stored.TextOf(window.End)));

    /// <remarks>The rows are read to the end first, since making a run of one may take another query.</remarks>
    private IEnumerable<Allocation> Query(string tables, Clause clause)
    {
        const int Low = 13, High = 14, Revision = 15;
        string source = pool.HasFormat2 ? $"{RevisionColumns} FROM {tables} LEFT JOIN revision v ON v.id = h.revision" : $"NULL FROM {tables}";
        foreach (Cells row in _test.Query($"SELECT {ColumnsOfGrant(pool)}, h.low, h.high, {source} WHERE a.id = h.allocation", clause))
        {
            Allocation held = GrantOf(pool, row);
            if (row.Values[Revision] is not null)
                held = held.With(Revise(held.Record, row, Revision));
            yield return held.Piece(held.Run with { Start = Stored.OrdinalOf(row.Text(Low)), End = Stored.OrdinalOf(row.Text(High)) });
        }
    }
}
