using Ranges.Allocating;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Reads a pool's past. In its SQL, a is an allocation, r a revocation and v a revision.</summary>
internal sealed class HistoryQuery(StoredPool pool, AllocationFilter filter)
{
    /// <summary>In a store without the indexes by value, each window costs a pass over the table.</summary>
    private const int MostWindows = 8;

    private readonly FilterTest _test = new(pool, filter);

    /// <summary>Each grant, change, release and expiry, oldest first. A moment is in UTC.</summary>
    public List<Allocation> Events(DateTime? until)
    {
        DateTime last = until < pool.Transaction.Now ? until.Value : pool.Transaction.Now;
        return AllocationQuery.WithData(Lives()
            .SelectMany(life => life.Events(last))
            .Where(_test.Passes)
            .OrderBy(step => step.Record.Time).ThenBy(step => step.Id).ThenBy(step => step.Action == Actions.Changed).ThenBy(step => step.Run));
    }

    /// <summary>What was held at a moment in UTC, with the owner and all else as it was then.</summary>
    public List<Allocation> AsOf(DateTime moment) =>
        AllocationQuery.WithData(Lives().SelectMany(life => life.HeldAt(moment)).Where(_test.Passes).OrderBy(held => held.Run));

    private IEnumerable<Clause> Clauses() => filter switch
    {
        { Values: { } values } => StoredPool.WindowsOver(values, MostWindows).SelectMany(Touching),
        { Owners: not null } => _test.ByOwner(),
        _ => [new Clause("a.pool = @p0")],
    };

    /// <summary>Single values and blocks have an index each, since only the first can be bounded on both sides.</summary>
    private IEnumerable<Clause> Touching(Run window)
    {
        object?[] values = [pool.LineOf(window), Stored.TextOf(window.Start), Stored.TextOf(window.End)];
        yield return new Clause("a.line = @p1 AND a.low = a.high AND a.low >= @p2 AND a.low <= @p3", values);
        yield return new Clause("a.line = @p1 AND a.low < a.high AND a.high >= @p2 AND a.low <= @p3", values);
    }

    private IEnumerable<Life> Lives()
    {
        var seen = new HashSet<long>();
        var reader = new GrantReader(pool);
        foreach (Clause clause in Clauses())
        {
            List<GrantReader.Row> grants = _test.Query($"SELECT {reader.Columns} FROM allocation a WHERE TRUE", clause, reader.Read);
            if (grants.Count == 0)
                continue;
            string action = pool.HasFormat2 ? "r.action" : $"'{Actions.Released}'";
            ILookup<long, Cells> releases = Linked($"r.low, r.high, r.time, r.actor, {action}", "revocation", "r", clause);
            ILookup<long, Cells>? revisions = pool.HasFormat2 ? Linked($"v.actor, {AllocationQuery.RevisionColumns}", "revision", "v", clause) : null;
            foreach (Allocation grant in grants.Where(row => seen.Add(row.Id)).Select(row => reader.AllocationOf(row)))
            {
                if (_test.HasKey(grant.Key))
                    yield return new Life(grant, ChangesOf(grant, revisions?[grant.Id] ?? []), [.. releases[grant.Id].Select(row => EndOf(grant, row))]);
            }
        }
    }

    private static List<AllocationRecord> ChangesOf(Allocation grant, IEnumerable<Cells> rows) =>
    [
        .. rows.Select(row => AllocationQuery.Revise(grant.Record, row, 2) with { Time = row.Time(3), Action = Actions.Changed, Actor = row.Text(1) })
            .OrderBy(change => change.Revision),
    ];

    private static Life.End EndOf(Allocation grant, Cells row) =>
        new(grant.Run with { Start = Stored.OrdinalOf(row.Text(1)), End = Stored.OrdinalOf(row.Text(2)) }, row.Time(3), row.Text(4), row.Text(5));

    private ILookup<long, Cells> Linked(string columns, string table, string alias, Clause clause) =>
        _test.Query($"SELECT a.id, {columns} FROM allocation a CROSS JOIN {table} {alias} WHERE a.id = {alias}.allocation", clause, row => row)
            .ToLookup(row => row.Number(0));
}
