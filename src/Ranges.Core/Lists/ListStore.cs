using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>Holds the lists of one call by group and series, within a memory budget, until a sweep reads them.</summary>
internal sealed class ListStore(MemoryBudget budget, IWorkMonitor? monitor = null) : IListStore, IDisposable
{
    private readonly Dictionary<string, Group> _groupsByKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Group> _groups = [];
    private readonly List<ItemList> _unspilled = [];
    private readonly HashSet<ItemList> _isUnspilled = [];
    private (object? Group, Series? Series, int List, ItemList? Items) _last;

    public SourceStore Sources { get; } = new(budget);

    public bool IsUniform { get; set; } = true;

    public IEnumerable<object?> Groups => _groups.Select(group => group.Value);

    public void AddGroup(object? value) => GroupOf(value);

    [MethodImpl(Runtime.Hot)]
    public void Add(int list, object? group, ReadOnlySpan<Run> runs, Tag tag)
    {
        foreach (ref readonly Run run in runs)
            ItemsOf(list, group, run.Series).Add(run.Start, run.End, tag);
        if (budget.IsExceeded)
            Spill();
    }

    [MethodImpl(Runtime.Hot)]
    public void Add(int list, ReadOnlySpan<Run> runs, ReadOnlySpan<Tag> tags)
    {
        // No spill may come between, since the rows of all the tags are in memory.
        for (int i = 0; i < runs.Length; i++)
            ItemsOf(list, null, runs[i].Series).Add(runs[i].Start, runs[i].End, tags[i]);
        if (budget.IsExceeded)
            Spill();
    }

    /// <summary>Ends the input, and gives the lanes in order: groups as they first appeared, series sorted.</summary>
    public List<Lane> Close(Bounds? common)
    {
        if (budget.HasSpilled)
            Spill();
        else
            budget.Limit = long.MaxValue;
        foreach (var (group, _) in common?.Groups ?? [])
            AddGroup(group);
        if (_groups.Count == 0)
            AddGroup(null);

        var lanes = new List<Lane>();
        ILookup<Series, Run>? plainBounds = null;
        foreach (Group group in _groups)
        {
            Bounds? bounds = common?.Of(group.Value);
            plainBounds = ReferenceEquals(bounds, common) ? plainBounds : null;
            ISeriesLayout? layout = (bounds?.Set.Kind ?? group.Lanes.Keys.FirstOrDefault()?.Kind)?.CreateLayout();
            if (layout is not null)
            {
                bounds?.Set.Observe(layout);
                LineUp(group, layout);
            }

            if (bounds is not null)
            {
                Confine(
                    group,
                    bounds,
                    layout is null
                        ? plainBounds ??= bounds.Set.CanonicalRuns().ToLookup(run => run.Series)
                        : bounds.Set.Project(layout).ToLookup(run => run.Series));
            }
            lanes.AddRange(group.Lanes.Values.OrderBy(lane => lane.Series));
        }

        return lanes;
    }

    public void Dispose() => budget.Dispose();

    private Group GroupOf(object? value)
    {
        string key = Characters.AsKey(Quote.Invariant(value));
        if (!_groupsByKey.TryGetValue(key, out Group? group))
        {
            _groupsByKey.Add(key, group = new Group(value));
            _groups.Add(group);
        }

        return group;
    }

    private Lane LaneOf(Group group, Series series)
    {
        if (!group.Lanes.TryGetValue(series, out Lane? lane))
            group.Lanes.Add(series, lane = new Lane(group.Value, series, budget, monitor));
        return lane;
    }

    [MethodImpl(Runtime.Inline)]
    private ItemList ItemsOf(int list, object? group, Series series)
    {
        if (!ReferenceEquals(series, _last.Series) || list != _last.List || !ReferenceEquals(group, _last.Group))
            Select(list, group, series);
        return _last.Items!;
    }

    private void Select(int list, object? group, Series series)
    {
        ItemList items = LaneOf(GroupOf(group), series)[list];
        _last = (group, series, list, items);
        if (_isUnspilled.Add(items))
            _unspilled.Add(items);
    }

    private void Spill()
    {
        monitor?.Pulse("Sorting on disk");
        foreach (ItemList items in _unspilled)
            items.Spill(Sources);
        Sources.ReleaseMemory();
        _unspilled.Clear();
        _isUnspilled.Clear();
        _last = default;
    }

    /// <summary>Moves the ranges from the series they were read in to those that the layout chooses.</summary>
    private void LineUp(Group group, ISeriesLayout layout)
    {
        // The layout must see every range before it can place one, and a list can be read only once, hence the copy.
        List<Lane> read = [.. group.Lanes.Values], observed = [];
        group.Lanes.Clear();
        _last = default;
        foreach (Lane lane in read)
        {
            Move(lane, (run, into) =>
            {
                layout.Observe(run);
                into.Clear();
                into.Add(run);
            });
        }

        observed.AddRange(group.Lanes.Values);
        group.Lanes.Clear();
        _last = default;
        observed.ForEach(lane => Move(lane, (run, into) => layout.Project(run, into)));
    }

    private void Move(Lane from, Action<Run, RunList> convert)
    {
        var runs = new RunList();
        foreach (var (index, items) in from.Lists)
        {
            foreach (var (start, end, tag) in items.Drain())
            {
                convert(new Run(from.Series, start, end), runs);
                Add(index, from.Group, runs.Span, tag);
            }
        }
    }

    private void Confine(Group group, Bounds bounds, ILookup<Series, Run> runs)
    {
        foreach (Lane lane in group.Lanes.Values)
            lane.Bounds = bounds.IsLowerOnly || bounds.IsUpperOnly ? null : [];
        foreach (IGrouping<Series, Run> series in runs)
        {
            Lane lane = LaneOf(group, series.Key);
            lane.Bounds = [.. series];
            if (bounds.IsLowerOnly || bounds.IsUpperOnly)
            {
                Run? own = lane.Series.IsWide ? lane.Extent<Ordinal>() : lane.Extent<Key64>();
                Run? span = bounds.IsLowerOnly
                    ? own is { } a ? a with { Start = series.First().Start } : null
                    : own is { } b ? b with { End = series.Last().End } : null;
                lane.Bounds = span is { } run && run.Start <= run.End ? [run] : [];
            }
        }
    }

    private sealed class Group(object? value)
    {
        public object? Value => value;

        public Dictionary<Series, Lane> Lanes { get; } = [];
    }
}
