using System.Numerics;
using Ranges.Maps;
using Ranges.Sets;

namespace Ranges.Reading.Sinks;

/// <summary>Fills a new map from rows that may overlap.</summary>
internal sealed class MapBuilder(RangeMap map, ConflictRule rule, IWorkMonitor? monitor) : IRowSink
{
    private readonly List<Claim> _claims = [];
    private string? _firstBlank;

    public void Accept(Row row, in ParsedRow parsed)
    {
        object? value = parsed.Columns.Extra is null ? ValueOf(row) : parsed.Extra;

        // The items of one row may repeat each other; that is no conflict.
        Run[] runs = IsGap(row, parsed.Columns) ? [] : [.. parsed.Runs.Length > 1 ? SetContent.Of(parsed.AllRuns()).Runs() : parsed.AllRuns()];
        foreach (Run run in runs)
        {
            foreach (Segment stretch in RangeMap.StretchesOf(run.Series.IsCanonical ? [run] : SetContent.Of([run]).CanonicalRuns()))
                Add(stretch with { Value = value }, row, WidthOf(run, runs));
        }
    }

    /// <summary>The value of a row that has no column for it: the row itself.</summary>
    public static object? ValueOf(Row row) =>
        row.Value is MapEntry entry ? entry.Value : RangeSink.DataOf(row) is { } data ? ObjectModel.Current.Present(data) : null;

    public void Add(Segment segment, Row row, BigInteger size = default)
    {
        if (segment.Value is null)
            _firstBlank ??= $"{row.Place}: {Quote.Of(map.Describe(segment))} has no value";
        else
            _claims.Add(new Claim(segment, rule == ConflictRule.Error ? row.Place : "", size));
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
        if (rule == ConflictRule.Error)
            RefuseOverlaps();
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

    private void RefuseOverlaps()
    {
        SegmentTree tree = map.Tree;
        int[] sorted = [.. Enumerable.Range(0, _claims.Count).OrderBy(index => _claims[index].Segment.Start, Comparer<Cut>.Create(tree.Compare))];
        for (int i = 1; i < sorted.Length; i++)
        {
            if (tree.Compare(_claims[sorted[i - 1]].Segment.End, _claims[sorted[i]].Segment.Start) <= 0)
                continue;
            Claim first = _claims[Math.Min(sorted[i - 1], sorted[i])], second = _claims[Math.Max(sorted[i - 1], sorted[i])];
            throw new RangeException(
                ErrorId.RangeConflict,
                $"{second.Place}: {Describe(second)} overlaps {Describe(first)} of {first.Place}.",
                "Correct one of the rows, or say which wins with -OnConflict.");
        }

        string Describe(Claim claim) => $"{Quote.Of(map.Describe(claim.Segment))} for {Quote.Of(claim.Segment.Value)}";
    }

    private sealed record Claim(Segment Segment, string Place, BigInteger Size);
}
