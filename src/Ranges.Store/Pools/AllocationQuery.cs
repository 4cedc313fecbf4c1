using System.Data.Common;
using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Reads a pool's allocations. In its SQL, a is an allocation, h a holding and r a revocation.</summary>
internal sealed class AllocationQuery(StoredPool pool, AllocationFilter filter)
{
    private const string HeldColumns = "h.low, h.high, a.time, a.action, a.actor";

    /// <summary>SQLite keeps the order of a cross join, and the sum keeps PostgreSQL from reading the whole pool first.</summary>
    private const string FromHoldings = "holding h CROSS JOIN allocation a WHERE a.id = h.allocation AND a.pool + 0 = @p0";

    /// <summary>What is held now, in order of value. A block that has lost its middle comes as two pieces with one id.</summary>
    public List<Allocation> Live()
    {
        IEnumerable<Allocation> found;
        if (filter.Ids is { } ids)
        {
            found = Transaction.ListsOf(ids.Select(id => Quote.Invariant(id)))
                .SelectMany(list => Query(HeldColumns, $"{FromHoldings} AND h.allocation IN ({list})"));
        }
        else if (filter.Key is not null)
        {
            found = Query(HeldColumns, $"{FromHoldings} AND h.request_key = @p1", Stored.KeyOf(filter.Key));
        }
        else if (filter.Values is not null)
        {
            found = StoredPool.WindowsOver(filter.Values).SelectMany(HeldIn).GroupBy(allocation => allocation.Run).Select(same => same.First());
        }
        else
        {
            found = Query(HeldColumns, "allocation a CROSS JOIN holding h WHERE a.id = h.allocation AND a.pool = @p0");
        }
        return [.. found.Where(HasWantedValue).OrderBy(allocation => allocation.Run)];
    }

    /// <summary>Each grant and release, oldest first.</summary>
    public List<Allocation> History(DateTime? until) =>
        [
            .. Grants(until).Concat(Releases(until)).Where(HasWantedValue).OrderBy(step => step.Time.ToUniversalTime())
                .ThenBy(step => step.Id).ThenBy(step => step.Run),
        ];

    /// <summary>What was held at a moment: each grant until then, less its releases until then.</summary>
    public List<Allocation> AsOf(DateTime moment)
    {
        ILookup<long, Run> released = Releases(moment).ToLookup(step => step.Id, step => step.Run);
        return [.. Grants(moment).SelectMany(grant => grant.Without(released[grant.Id])).Where(HasWantedValue).OrderBy(allocation => allocation.Run)];
    }

    private static string Limit(DateTime? until) => until is { } time ? Stored.TextOf(time) : "~";

    private static string? TextAt(DbDataReader row, int column) => row.IsDBNull(column) ? null : row.GetString(column);

    private bool HasWantedValue(Allocation allocation) => filter.Values?.Clip(allocation.Run).Any() != false;

    private List<Allocation> HeldIn(Run window) => Query(
        HeldColumns,
        $"{FromHoldings} AND h.line = @p1 AND h.low <= @p3 AND h.low >= COALESCE((SELECT MAX(low) FROM holding WHERE line = @p1 AND low <= @p2), @p2)",
        pool.LineOf(window),
        Stored.TextOf(window.Start),
        Stored.TextOf(window.End));

    private List<Allocation> Grants(DateTime? until) =>
        Query("a.low, a.high, a.time, a.action, a.actor", "allocation a WHERE a.pool = @p0 AND a.time <= @p1", Limit(until));

    private List<Allocation> Releases(DateTime? until) =>
        Query(
            "r.low, r.high, r.time, 'Released', r.actor",
            "allocation a CROSS JOIN revocation r WHERE a.id = r.allocation AND a.pool = @p0 AND r.time <= @p1",
            Limit(until));

    /// <param name="step">The columns for low, high, time, action and actor.</param>
    /// <param name="source">The tables and their conditions, in which @p0 is the pool.</param>
    /// <param name="given">The values of @p1 and up.</param>
    private List<Allocation> Query(string step, string source, params object?[] given)
    {
        List<object?> values = [pool.Id, .. given];
        if (filter.Owners is { } owners)
            source += $" AND a.owner_key IN ({string.Join(", ", owners.Select(owner => Parameter(Stored.KeyOf(owner))))})";
        foreach (var (name, value) in FieldTable.Pairs(filter.Attributes))
        {
            if (pool.Definition.Attributes.Find(name) is not { } rule)
                return [];
            source += $" AND a.id IN (SELECT allocation FROM attribute WHERE name = {Parameter(Stored.KeyOf(name))} AND value = {Parameter(AttributeRule.SearchText(rule.Convert(value)))})";
        }

        // The rows are read to the end first, since making a run of one may take another query.
        var rows = pool.Transaction.Query(
            $"SELECT a.id, a.line, {step}, a.owner, a.request_key, a.attributes, a.data FROM {source}",
            row => (
                Id: row.GetInt64(0), Line: row.GetInt64(1), Low: row.GetString(2), High: row.GetString(3), Time: row.GetString(4), Action: row.GetString(5),
                Actor: row.GetString(6), Owner: TextAt(row, 7), Key: TextAt(row, 8), Attributes: TextAt(row, 9), Data: TextAt(row, 10)),
            [.. values]);
        return [.. rows.Where(row => filter.Key is null || Stored.KeyOf(row.Key) == Stored.KeyOf(filter.Key)).Select(row =>
            new Allocation(row.Id, pool.RunOf(row.Line, row.Low, row.High), pool.Name, pool.Transaction.Origin)
            {
                Time = Stored.LocalTimeOf(row.Time),
                Action = row.Action,
                Actor = row.Actor,
                Owner = row.Owner,
                Key = row.Key,
                Attribute = pool.AttributesOf(row.Attributes),
                Data = pool.Json.Read(row.Data),
            })];

        string Parameter(object? value)
        {
            values.Add(value);
            return $"@p{values.Count - 1}";
        }
    }
}
