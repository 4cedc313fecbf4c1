using System.Runtime.CompilerServices;
using Ranges.Sets;

namespace Ranges.Lists;

/// <summary>Makes a set from runs of one kind in any order, by sorting them once.</summary>
internal sealed class SetBuilder
{
    private readonly Dictionary<Series, ItemList> _lists = [];
    private Series? _series;
    private ItemList? _list;
    private SetContent? _whole;

    [MethodImpl(Runtime.Hot)]
    public void Add(in Run run)
    {
        if (!ReferenceEquals(run.Series, _series))
        {
            if (!run.Series.IsCanonical)
            {
                AddCanonical(run);
                return;
            }

            if (!_lists.TryGetValue(run.Series, out _list))
                _lists.Add(run.Series, _list = ItemList.Create(run.Series, null));
            _series = run.Series;
        }

        _list!.Add(run.Start, run.End, default);
    }

    /// <summary>Takes a whole set. The first is kept as it is, so that passing a large set on costs nothing.</summary>
    public void Add(SetContent set)
    {
        if (_whole is null)
        {
            _whole = set;
            return;
        }

        foreach (Run run in set.CanonicalRuns())
            Add(run);
    }

    public SetContent Build(RangeKind? kind)
    {
        if (_whole?.Kind is not null && _lists.Count == 0)
            return _whole;
        var parts = new List<SeriesSet>();
        foreach (KeyValuePair<Series, ItemList> list in _lists)
            parts.Add(list.Value.ToSet(list.Key));
        if (parts.Count > 1)
            parts.Sort((a, b) => a.Series.CompareTo(b.Series));
        var built = new SetContent(kind ?? _series?.Kind, parts);
        return _whole?.Union(built) ?? built;
    }

    private void AddCanonical(in Run run)
    {
        var parts = new RunList();
        run.Series.Canonicalize(run.Start, run.End, parts);
        foreach (Run part in parts.Span)
            Add(part);
    }
}
