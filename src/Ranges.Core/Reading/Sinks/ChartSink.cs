using Ranges.Charts;
using Ranges.Objects;
using Ranges.Sets;

namespace Ranges.Reading.Sinks;

/// <summary>
/// Sorts rows into the lists of a chart: by a comparison's lists, a map's values, a pool, a group, or their source.
/// </summary>
internal sealed class ChartSink
{
    public const string DefaultLabel = "ranges";

    private readonly Dictionary<string, ChartList> _byLabel = new(StringComparer.OrdinalIgnoreCase);

    public List<ChartList> Lists { get; } = [];

    /// <summary>Their lists are among <see cref="Lists"/>.</summary>
    public List<PoolPicture> Pools { get; } = [];

    public void Add(Pool pool)
    {
        var picture = new PoolPicture(pool);
        Pools.Add(picture);
        Lists.Add(picture.List);
    }

    /// <summary>
    /// Parts the pools that get axes of their own from the lists that share one. Pools share it where the user has chosen
    /// the axis, or compares one pool with other lists.
    /// </summary>
    public (List<PoolPicture> Apart, List<Chart>? Shared, int Omitted) Arrange(SetContent? within)
    {
        List<PoolPicture> apart = within is not null || (Pools.Count == 1 && Lists.Count > 1) ? [] : Pools;
        List<ChartList> sharing = [.. Lists.Except(apart.Select(picture => picture.List))];
        if (sharing.Count == 0)
            return (apart, null, 0);
        foreach (PoolPicture picture in Pools.Except(apart))
            picture.Load();

        // Pools have bounds of their own, so a bar for all together would say nothing.
        List<Chart> charts = Chart.Of(sharing, within, addTotal: apart.Count == Pools.Count, out int omitted);
        return (apart, charts, omitted);
    }

    /// <summary>A sink for one source, whose rows go to the list with a label unless they name another.</summary>
    /// <param name="label">The label.</param>
    /// <param name="isShownEmpty">Whether the list gets a bar even if it has no rows.</param>
    public IRowSink For(string label, bool isShownEmpty)
    {
        if (isShownEmpty)
            ListOf(label);
        return new CallbackSink((row, parsed) =>
        {
            if (row.Value is CompareRow compared)
            {
                Add(compared);
                return;
            }

            object? value = (row.Value as MapEntry)?.Value, owner = parsed.Extra ?? value;
            object? own = parsed.Group
                ?? (label != DefaultLabel ? null : row.Value is Range { IsMissing: true } ? "gaps" : value);
            ChartList? list = parsed.IsBlank ? null : ListOf(own is null ? label : Quote.Invariant(own));
            list?.Claims.AddRange(parsed.AllRuns().Select(run => new Claim(run, owner is null ? null : Quote.Invariant(owner))));
        });
    }

    private void Add(CompareRow row)
    {
        for (int index = 0; index < row.Columns.Count; index++)
        {
            ChartList list = ListOf((row.Group is null ? "" : Quote.Invariant(row.Group) + " ") + row.Columns.Names.Names[index]);
            if (row.Columns.Presence[index])
                list.Claims.Add(new Claim(((IRanged)row).Run, null));
        }
    }

    private ChartList ListOf(string label)
    {
        if (!_byLabel.TryGetValue(label, out ChartList? list))
            Lists.Add(_byLabel[label] = list = new ChartList(label));
        return list;
    }
}
