using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>
/// The way from a release or expiry back to the free list. In a pool with a quarantine, values wait in rows that do not
/// overlap. The rows are derived from history, so a new length also applies to what was released before. Times are in UTC.
/// </summary>
internal sealed class Quarantine(StoredPool pool)
{
    private TimeSpan Length => pool.Definition.Reuse == ReusePolicy.Never ? TimeSpan.Zero : pool.Definition.Quarantine;

    private bool IsInForce => Length > TimeSpan.Zero;

    /// <summary>The usable values that wait, each with the end of its wait. That may have passed, if no change has come since.</summary>
    public List<(Run Run, DateTime Ends)> Waiting()
    {
        SetContent usable = pool.Definition.Usable;
        return
        [
            .. (IsInForce ? Rows("") : [])
                .Concat(AllocationQuery.Lapsed(pool).Select(one => (one.Run, Ends: one.Record.Expires!.Value + Length)))
                .SelectMany(row => usable.Clip(row.Run).Select(part => (part, row.Ends))),
        ];
    }

    /// <summary>Takes in values that have ceased to be held.</summary>
    public void Admit(IEnumerable<(Run Run, DateTime Since)> ended)
    {
        if (IsInForce)
            Insert(ended.Select(one => (one.Run, one.Since + Length)));
        else if (pool.Definition.Reuse != ReusePolicy.Never)
            Free(ended.Select(one => one.Run));
    }

    public void FreeWhatIsDue()
    {
        if (!IsInForce || Rows("AND q.ends <= @p1", Stored.TextOf(pool.Transaction.Now)) is not { Count: > 0 } due)
            return;
        pool.Transaction.Stamp();
        pool.DeleteRows("quarantine", due.Select(row => row.Run));
        Free(due.Select(row => row.Run));
    }

    /// <summary>Takes out values that have been registered, and so are held again.</summary>
    public void Discharge(SetContent values)
    {
        const string Touching = "AND q.line = @p1 AND q.low <= @p3 "
            + "AND q.low >= COALESCE((SELECT MAX(low) FROM quarantine WHERE line = @p1 AND low <= @p2), @p2)";
        if (!IsInForce)
            return;
        List<(Run Run, DateTime Ends)> touched =
        [
            .. StoredPool.WindowsOver(values)
                .SelectMany(window => Rows(Touching, pool.LineOf(window), Stored.TextOf(window.Start), Stored.TextOf(window.End)))
                .Distinct()
                .Where(row => values.Clip(row.Run).Any()),
        ];
        pool.DeleteRows("quarantine", touched.Select(row => row.Run));
        Insert(touched.SelectMany(row => Outside(row.Run, values).Select(rest => (rest, row.Ends))));
    }

    /// <summary>Makes the rows anew, and returns their values.</summary>
    public SetContent Rebuild(SetContent held)
    {
        Clear();
        List<(Run Run, DateTime Ends)> rows = FromHistory(held);
        Insert(rows);
        return SetContent.Of(rows.Select(row => row.Run));
    }

    /// <summary>What history says is waiting. Of two releases of a value, the later one counts.</summary>
    public List<(Run Run, DateTime Ends)> FromHistory(SetContent held)
    {
        List<Cells> releases = !IsInForce ? [] : pool.Transaction.Query(
            "SELECT a.line, r.low, r.high, r.time FROM allocation a CROSS JOIN revocation r WHERE a.id = r.allocation AND a.pool = @p0 AND r.time > @p1",
            row => row,
            pool.Id,
            Stored.TextOf(pool.Transaction.Now - Length));
        SetContent settled = held.Clone();
        var rows = new List<(Run, DateTime)>();
        foreach (Cells release in releases.OrderByDescending(row => row.Text(3), StringComparer.Ordinal))
        {
            Run run = pool.RunOf(release.Number(0), release.Text(1), release.Text(2));
            rows.AddRange(Outside(run, settled).Select(rest => (rest, release.Time(3) + Length)));
            settled.Change(run, add: true);
        }

        return rows;
    }

    public void Clear()
    {
        if (pool.HasFormat2)
            pool.Transaction.Execute("DELETE FROM quarantine WHERE line IN (SELECT id FROM line WHERE pool = @p0)", pool.Id);
    }

    private static IEnumerable<Run> Outside(Run run, SetContent values) => SetContent.Of(run).Except(SetContent.Of(values.Clip(run))).CanonicalRuns();

    private void Free(IEnumerable<Run> runs) => pool.Unheld.Change(SetContent.Of(runs).Intersect(pool.Definition.Usable), add: true);

    private void Insert(IEnumerable<(Run Run, DateTime Ends)> rows) => pool.Transaction.Insert(
        "quarantine",
        "line,low,high,ends",
        rows.Select(row => new object?[] { pool.LineOf(row.Run), Stored.TextOf(row.Run.Start), Stored.TextOf(row.Run.End), Stored.TextOf(row.Ends) }));

    private List<(Run Run, DateTime Ends)> Rows(string condition, params object?[] values) => pool.Transaction
        .Query(
            $"SELECT q.line, q.low, q.high, q.ends FROM line l CROSS JOIN quarantine q WHERE l.pool = @p0 AND q.line = l.id {condition}",
            row => row,
            [pool.Id, .. values])
        .ConvertAll(row => (pool.RunOf(row.Number(0), row.Text(1), row.Text(2)), row.Time(3)));
}
