using System.Numerics;
using System.Runtime.CompilerServices;
using Ranges.Lists;
using Ranges.Maps;
using Ranges.Sets;

namespace Ranges.Reading.Sinks;

/// <summary>Fills a new map from rows that may overlap.</summary>
internal sealed class MapBuilder(RangeMap map, ConflictRule rule, IWorkMonitor? monitor) : IRowSink
{
    private readonly List<Claim> _claims = [];
    private string? _firstBlank;

    [MethodImpl(Runtime.Hot)]
    public void Accept(Row row, in ParsedRow parsed)
    {
        object? value = parsed.Columns.Extra is null ? ValueOf(row) : parsed.Extra;
        if (parsed.Runs is [{ Series.IsCanonical: true } only] && !IsGap(row, parsed.Columns))
            Add(new Segment(Cut.Before(only), Cut.After(only), value), row, rule == ConflictRule.Narrowest ? only.Size : default);
        else
            AddSeveral(row, parsed, value);
    }

    private void AddSeveral(Row row, in ParsedRow parsed, object? value)
    {
        // The items of one row may repeat each other; that is no conflict.
        Run[] runs = IsGap(row, parsed.Columns)
            ? []
            : [.. parsed.Runs.Length > 1 ? SetContent.Of(parsed.AllRuns()).Runs() : parsed.AllRuns()];
        foreach (Run run in runs)
        {
            foreach (Segment stretch in RangeMap.StretchesOf(run.Series.IsCanonical ? [run] : SetContent.Of([run]).CanonicalRuns()))
                Add(stretch with { Value = value }, row, WidthOf(run, runs));
        }
    }

    /// <summary>The value of a row that has no column for it: the row itself.</summary>
    public static object? ValueOf(Row row) =>
        row.Value is MapEntry entry ? entry.Value : RangeSink.DataOf(row) is { } data ? ObjectModel.Current.Present(data) : null;

    [MethodImpl(Runtime.Hot)]
    public void Add(Segment segment, Row row, BigInteger size = default)
    {
        if (segment.Value is null)
            _firstBlank ??= $"{row.Place}: {Quote.Of(map.Describe(segment))} has no value";
        else
            _claims.Add(new Claim(segment, rule == ConflictRule.Error ? row.KeptPlace : default, size));
    }

    public void Finish()
    {
        if (_firstBlank is not null && _claims.Count == 0)
        {
            throw new RangeException(
                ErrorId.ColumnNotFound, $"{_firstBlank}, and nor has any other row.", "Name the column of the values with -ValueProperty.");
        }
        if (_firstBlank is not null)
            monitor?.Warn($"{_firstBlank}, so it was left out of the map. So were any later rows like it.");
        var (sorted, clash) = SortClaims();
        if (clash >= 0 && rule == ConflictRule.Error)
        {
            throw Conflict(
                _claims[Math.Min(sorted[clash], sorted[clash + 1])],
                _claims[Math.Max(sorted[clash], sorted[clash + 1])]);
        }

        if (clash < 0 && rule != ConflictRule.Collect && !map.HasValueComparer)
        {
            map.Tree = map.Tree.Of(Array.ConvertAll(sorted, index => _claims[index].Segment));
            return;
        }

        IEnumerable<Claim> order = rule switch
        {
            ConflictRule.First => Enumerable.Reverse(_claims),
            ConflictRule.Narrowest => Enumerable.Reverse(_claims).OrderByDescending(claim => claim.Size),
            _ => _claims,
        };
        SegmentTree tree = map.Tree;
        foreach (Claim claim in order)
        {
            monitor?.Pulse("Building the map");
            tree = rule == ConflictRule.Collect ? Collect(tree, claim.Segment) : tree.With(claim.Segment);
        }

        map.Tree = tree;
    }

    /// <summary>A gap of another map, live or exported, shows that map's default but has no value.</summary>
    private static bool IsGap(Row row, ColumnChoice columns) => row.Value is MapEntry entry ? entry.IsMissing
        : columns is { Kind: not null, Extra.Name: nameof(MapEntry.Value) } && row.Source is { } source
            && ObjectModel.Current.TryGetProperty(source, nameof(Range.IsMissing), out object? flag)
            && Characters.Is(Quote.Invariant(flag).AsSpan(), bool.TrueString);

    /// <summary>A range that crosses midnight is held as two runs, but is as wide as both.</summary>
    private static BigInteger WidthOf(Run run, Run[] row) =>
        run.Series.Kind is TimeKind && row is [var first, .., var last] && first.Start == default && last.End == run.Series.Last
            && (run == first || run == last)
            ? first.Size + last.Size
            : run.Size;

    private static SegmentTree Collect(SegmentTree tree, Segment added)
    {
        SegmentTree result = tree.With(added with { Value = new[] { added.Value } });
        foreach (Segment held in tree.Overlapping(added))
        {
            Cut start = tree.Compare(held.Start, added.Start) > 0 ? held.Start : added.Start,
                end = tree.Compare(held.End, added.End) < 0 ? held.End : added.End;
            result = result.With(new Segment(start, end, ((object?[])held.Value!).Append(added.Value).ToArray()));
        }

        return result;
    }

    /// <summary>
    /// The indexes of the claims by their starts, and the place there of the first that overlaps the next, or -1.
    /// </summary>
    private (int[] Sorted, int Clash) SortClaims()
    {
        object? anchor = _claims.Count == 0 ? null : _claims[0].Segment.Start.Anchor;
        if (!map.HasKeys && anchor is Series series && _claims.TrueForAll(claim => claim.Segment.Start.Anchor == anchor))
            return series.IsWide ? SortClaims<Ordinal>() : SortClaims<Key64>();
        var order = Comparer<Cut>.Create(map.Tree.Compare);
        int[] sorted = [.. Enumerable.Range(0, _claims.Count).OrderBy(index => _claims[index].Segment.Start, order)];
        for (int i = 0; i + 1 < sorted.Length; i++)
        {
            if (order.Compare(_claims[sorted[i]].Segment.End, _claims[sorted[i + 1]].Segment.Start) > 0)
                return (sorted, i);
        }

        return (sorted, -1);
    }

    /// <summary>The same for claims of one series, which need no comparer.</summary>
    [MethodImpl(Runtime.Hot)]
    private (int[] Sorted, int Clash) SortClaims<TKey>()
        where TKey : unmanaged, IKey<TKey>
    {
        var items = new Item<TKey>[_claims.Count];
        for (int i = 0; i < items.Length; i++)
        {
            Segment segment = _claims[i].Segment;
            var (_, start, end) = Cut.Between(segment.Start, segment.End);
            items[i] = new Item<TKey>(default(TKey).From(start), default(TKey).From(end), new Tag(i));
        }

        ItemSorter<TKey>.Sort(items);
        int[] sorted = new int[items.Length];
        int clash = -1;
        for (int i = items.Length - 1; i >= 0; i--)
        {
            sorted[i] = (int)items[i].Tag.Bits;
            clash = i + 1 < items.Length && !items[i].End.IsBelow(items[i + 1].Start) ? i : clash;
        }

        return (sorted, clash);
    }

    private RangeException Conflict(Claim first, Claim second) => new(
        ErrorId.RangeConflict,
        $"{second.Place}: {Describe(second)} overlaps {Describe(first)} of {first.Place}.",
        "Correct one of the rows, or say which wins with -OnConflict, such as Narrowest for nested networks.");

    private string Describe(Claim claim) => $"{Quote.Of(map.Describe(claim.Segment))} for {Quote.Of(claim.Segment.Value)}";

    private readonly record struct Claim(Segment Segment, RowPlace Place, BigInteger Size);
}
