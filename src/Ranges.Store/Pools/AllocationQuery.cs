using System.Collections;
using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Reads a pool's allocations. In its SQL, h is a holding or an event, and g the event that granted it.</summary>
internal sealed class AllocationQuery(StoredPool pool, AllocationFilter filter)
{
    /// <summary>What is held now, in order of value.</summary>
    public List<Allocation> Live()
    {
        // SQLite keeps the order of a cross join, and so starts from the holdings' own indexes.
        const string FromHoldings = "holding h CROSS JOIN history g";
        IEnumerable<Allocation> found = filter.Values is null || filter.Id is not null
            ? Query(filter.Key is null && filter.Id is null ? "holding h, history g" : FromHoldings, "g", filter.Key is null ? "" : "AND h.request_key = @p1", Schema.KeyOf(filter.Key) ?? "")
            : StoredPool.WindowsOver(filter.Values).SelectMany(window => Query(
                FromHoldings,
                "g",
                "AND h.line = @p1 AND h.low <= @p3 AND h.low >= COALESCE((SELECT MAX(low) FROM holding WHERE line = @p1 AND low <= @p2), @p2)",
                pool.LineOf(window), Schema.TextOf(window.Start), Schema.TextOf(window.End)));
        return [.. found.GroupBy(RunOf).OrderBy(same => same.Key).Select(same => same.First())];
    }

    /// <summary>Each grant and release, oldest first.</summary>
    public List<Allocation> History(DateTime? until) =>
        Query("history h, history g", "h", "AND h.pool = @p0 AND h.time <= @p1", until is { } time ? Transaction.TimeText(time) : "~");

    /// <summary>What was held at a moment: each grant until then, less its releases until then.</summary>
    public List<Allocation> AsOf(DateTime moment) =>
    [
        .. new AllocationQuery(pool, filter with { Values = null }).History(moment).GroupBy(step => step.Id)
            .SelectMany(steps => SetContent.Of(RunOf(steps.First())).Except(SetContent.Of(steps.Skip(1).Select(RunOf))).CanonicalRuns().Select(run => steps.First().With(run)))
            .Where(HasWantedValue).OrderBy(RunOf),
    ];

    public static Run RunOf(Allocation allocation) => ((IRanged)allocation).Run;

    public static FieldTable? AttributesOf(StoredPool pool, string? json) => pool.Json.Read(json) is IDictionary fields ? FieldTable.Of(FieldTable.Pairs(fields)) : null;

    private bool HasWantedValue(Allocation allocation) => filter.Values?.Clip(RunOf(allocation)).Any() != false;

    /// <param name="tables">The tables that h and g are.</param>
    /// <param name="step">Which of h and g says when and by whom.</param>
    /// <param name="condition">More conditions, on @p1 and up.</param>
    /// <param name="given">Their values.</param>
    private List<Allocation> Query(string tables, string step, string condition, params object?[] given)
    {
        List<object?> values = [pool.Id, .. given];
        if (filter.Id is { } id)
            condition += $" AND h.allocation = {Parameter(id)}";
        if (filter.Owners is { } owners)
            condition += $" AND g.owner_key IN ({string.Join(", ", owners.Select(owner => Parameter(Schema.KeyOf(owner.Replace('\0', ' ')))))})";
        foreach (var (name, value) in FieldTable.Pairs(filter.Attributes))
        {
            if (pool.Definition.Attributes.Find(name) is not { } rule)
                return [];
            condition += $" AND g.id IN (SELECT allocation FROM attribute WHERE name = {Parameter(Schema.KeyOf(name))} AND value = {Parameter(AttributeRule.SearchText(rule.Convert(value)))})";
        }

        var rows = pool.Transaction.Query(
            $"SELECT {step}.id, g.id, h.line, h.low, h.high, {step}.time, {step}.action, {step}.actor, g.owner, g.request_key, g.attributes, g.data FROM {tables} WHERE g.id = h.allocation AND g.pool = @p0 {condition}",
            row => (Order: row.GetInt64(0), Id: row.GetInt64(1), Line: row.GetInt64(2), Text: Enumerable.Range(3, 9).Select(column => row.IsDBNull(column) ? null : row.GetString(column)).ToArray()),
            [.. values]);
        return [.. rows.OrderBy(row => row.Order).Select(row => new Allocation(row.Id, pool.RunOf(row.Line, row.Text[0]!, row.Text[1]!), pool.Name, pool.Transaction.StoreName)
        {
            Time = Transaction.LocalTime(row.Text[2]!),
            Action = row.Text[3]!,
            Actor = row.Text[4]!,
            Owner = row.Text[5],
            Key = row.Text[6],
            Attribute = AttributesOf(pool, row.Text[7]),
            Data = pool.Json.Read(row.Text[8]),
        }).Where(allocation => HasWantedValue(allocation) && (filter.Key is null || Schema.KeyOf(allocation.Key) == Schema.KeyOf(filter.Key)))];

        string Parameter(object? value)
        {
            values.Add(value);
            return $"@p{values.Count - 1}";
        }
    }
}
