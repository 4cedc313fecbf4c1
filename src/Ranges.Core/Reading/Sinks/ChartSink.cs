using Ranges.Charts;

namespace Ranges.Reading.Sinks;

/// <summary>Sorts rows into the lists of a chart: by a comparison's lists, a map's values, a pool, a group, or their source.</summary>
internal sealed class ChartSink
{
    public const string DefaultLabel = "ranges";

    private readonly Dictionary<string, ChartList> _byLabel = new(StringComparer.OrdinalIgnoreCase);

    public List<ChartList> Lists { get; } = [];

    /// <summary>False for pools, which have bounds of their own and nothing to do with each other.</summary>
    public bool HasTotal { get; private set; } = true;

    public void Add(Pool pool)
    {
        IReadOnlyList<Allocation> allocations = pool.ReadAllocations();
        Sets.SetContent range = pool.Range.Snapshot();
        var list = new ChartList(pool.Name) { Bounds = range, Reserved = range.Except(pool.Available).Except(pool.Held) };
        list.Claims.AddRange(allocations.Select(allocation => new Claim(((IRanged)allocation).Run, allocation.Owner)));
        Lists.Add(list);
        HasTotal = false;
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
            object? own = parsed.Group ?? (label != DefaultLabel ? null : row.Value is Range { IsMissing: true } ? "gaps" : value);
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
