using Ranges.Maps;
using Ranges.Sets;

namespace Ranges.Objects;

/// <summary>Reads a map, as it was when the walker was made, as entries: ranges and the gaps between them.</summary>
internal readonly struct MapWalker(RangeMap map)
{
    private readonly SegmentTree _tree = map.Tree;

    public IEnumerable<MapEntry> Assigned() => map.JoinsLabels ? JoinedLabels() : _tree.Walk(null).Select(EntryOf);

    public MapEntry EntryAt(Cut key)
    {
        var (floor, next) = _tree.Around(key);
        return floor is not null && _tree.Compare(floor.End, key) > 0 ? EntryOf(floor) : Gap(floor, next, key.Anchor as Series)!;
    }

    /// <summary>
    /// Gaps reach to the ends of their series. Series that the map has nothing in are passed over, except the key's.
    /// </summary>
    public IEnumerable<MapEntry> Walk(Cut? from, bool descending)
    {
        Segment? last = null;
        if (from is { } key && EntryAt(key) is { IsMissing: true } gap)
            yield return gap;
        bool isFirst = from is not null;
        foreach (Segment segment in _tree.Walk(from, descending))
        {
            bool gapWasGiven = isFirst && (map.HasKeys || from!.Value.Anchor.Equals(segment.Start.Anchor));
            foreach (MapEntry between in gapWasGiven ? [] : GapsBetween(last, segment, descending))
                yield return between;
            yield return EntryOf(segment);
            (last, isFirst) = (segment, false);
        }

        foreach (MapEntry between in last is null ? [] : GapsBetween(last, null, descending))
            yield return between;
    }

    /// <summary>
    /// The tree holds web[8-12] or web[1-3].dc2 in several series. Users see each as the one range that a set would
    /// show.
    /// </summary>
    private IEnumerable<MapEntry> JoinedLabels() => _tree.Walk(null)
        .GroupBy(segment => segment.Value, segment => Cut.Between(segment.Start, segment.End))
        .SelectMany(runs => SetContent.Of(runs).Runs().Select(run => new MapEntry(run, runs.Key, isGap: false)))
        .OrderBy(entry => entry.Run);

    private MapEntry EntryOf(Segment segment) => map.HasKeys
        ? new MapEntry(map.Kind, segment.Start.Anchor, segment.End.Anchor, segment.Value, isGap: false)
        : new MapEntry(Cut.Between(segment.Start, segment.End), segment.Value, isGap: false);

    private IEnumerable<MapEntry> GapsBetween(Segment? left, Segment? reached, bool descending)
    {
        var (low, high) = descending ? (reached, left) : (left, reached);
        IEnumerable<Series?> series = map.HasKeys
            ? [null]
            : new[] { left, reached }.OfType<Segment>().Select(segment => (Series?)segment.Start.Anchor).Distinct();
        MapWalker self = this;
        return series.Select(one => self.Gap(low, high, one)).OfType<MapEntry>();
    }

    /// <summary>The gap between two neighbours, within one series; null if there is none.</summary>
    private MapEntry? Gap(Segment? low, Segment? high, Series? series)
    {
        if (map.HasKeys)
        {
            return low is not null && high is not null && _tree.Compare(low.End, high.Start) == 0
                ? null
                : new MapEntry(map.Kind, low?.End.Anchor, high?.Start.Anchor, map.Default, isGap: true);
        }
        var whole = new Run(series!, default, series!.Last);
        Cut start = series.Equals(low?.End.Anchor) ? low.End : Cut.Before(whole), end = series.Equals(high?.Start.Anchor) ? high.Start : Cut.After(whole);
        return _tree.Compare(start, end) < 0 ? new MapEntry(Cut.Between(start, end), map.Default, isGap: true) : null;
    }
}
