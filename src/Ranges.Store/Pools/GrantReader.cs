using Ranges.Allocating;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Reads allocations as they were granted, from the rows of one query on the allocation a.</summary>
internal sealed class GrantReader(StoredPool pool)
{
    /// <summary>The number of <see cref="Columns"/>.</summary>
    public const int Width = 13;

    /// <summary>What the last row had in common with all of its call, which the next row mostly shares.</summary>
    private AllocationRecord? _call;
    private string? _time;

    public string Columns =>
        "a.id, a.line, a.low, a.high, a.time, a.action, a.actor, a.owner, a.request_key, a.attributes, a.data, a.request, "
            + (pool.HasFormat2 ? "a.expires" : "NULL");

    /// <summary>Asks the store nothing, so it may be called while the rows arrive.</summary>
    public Row Read(Cells row)
    {
        if (_call is null || row.Text(4) != _time || row.Text(5) != _call.Action || row.Text(6) != _call.Actor)
        {
            DateTime time = row.Time(4);
            (_time, _call) = (row.Text(4), pool.NewRecord() with { Time = time, Granted = time, Action = row.Text(5), Actor = row.Text(6) });
        }

        return new Row(row.Number(0), row.Number(1), Stored.OrdinalOf(row.Text(2)), Stored.OrdinalOf(row.Text(3)), _call with
        {
            Owner = row.TextOrNull(7),
            Key = row.TextOrNull(8),
            AttributesJson = row.TextOrNull(9),
            DataJson = row.TextOrNull(10),
            RequestJson = row.TextOrNull(11),
            Expires = row.TimeOrNull(12),
        });
    }

    public Allocation AllocationOf(in Row row) => new(row.Id, new Run(pool.SeriesOf(row.Line), row.Low, row.High), row.Record);

    internal readonly record struct Row(long Id, long Line, Ordinal Low, Ordinal High, AllocationRecord Record);
}
