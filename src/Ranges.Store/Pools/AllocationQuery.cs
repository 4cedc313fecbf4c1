using Ranges.Allocating;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Reads what a pool holds. In its SQL, a is an allocation, h a holding and v the revision that is in force.</summary>
internal sealed class AllocationQuery(StoredPool pool, AllocationFilter filter)
{
    /// <summary>What <see cref="Revise"/> reads.</summary>
    public const string RevisionColumns = "v.id, v.time, v.owner, v.attributes, v.data, v.expires";

    /// <summary>SQLite keeps the order of a cross join, and a sum keeps either engine from reading the whole pool first.</summary>
    private const string HoldingsFirst = "holding h CROSS JOIN allocation a", GrantsFirst = "allocation a CROSS JOIN holding h";
    private const string OfPool = "a.pool + 0 = @p0";

    private readonly FilterTest _test = new(pool, filter);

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

    /// <remarks>The rows are read to the end first, since finding the series of a line may take another query.</remarks>
    private IEnumerable<Allocation> Query(string tables, Clause clause)
    {
        // A piece is nearly always its whole block, and a null costs less to fetch than the same text again.
        const string Piece = "NULLIF(h.low, a.low), NULLIF(h.high, a.high)";
        const int Low = GrantReader.Width, High = Low + 1, Revision = High + 1;
        string source = pool.HasFormat2 ? $", {RevisionColumns} FROM {tables} LEFT JOIN revision v ON v.id = h.revision" : $" FROM {tables}";
        var grants = new GrantReader(pool);
        var rows = _test.Query($"SELECT {grants.Columns}, {Piece}{source} WHERE a.id = h.allocation", clause, row =>
        {
            GrantReader.Row grant = grants.Read(row);
            return (
                Grant: pool.HasFormat2 && row.Values[Revision] is not null ? grant with { Record = Revise(grant.Record, row, Revision) } : grant,
                Low: row.TextOrNull(Low),
                High: row.TextOrNull(High));
        });
        foreach (var (grant, low, high) in rows)
        {
            Allocation held = grants.AllocationOf(grant);
            yield return held.Piece(
                held.Run with { Start = low is null ? grant.Low : Stored.OrdinalOf(low), End = high is null ? grant.High : Stored.OrdinalOf(high) });
        }
    }
}
