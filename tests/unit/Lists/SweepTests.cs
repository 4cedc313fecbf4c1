using CsCheck;
using Ranges.Lists;
using Ranges.Objects;
using Ranges.Reading;
using Ranges.Reading.Sinks;
using Ranges.Tests.Support;
using Indexes = (int Start, int End);

namespace Ranges.Tests.Lists;

/// <summary>Each sweep against a model that works member by member, in memory and with every row spilled.</summary>
public class SweepTests
{
    [Theory]
    [MemberData(nameof(Universe.Names), MemberType = typeof(Universe))]
    public void Merging_matches_the_model(string name)
    {
        var universe = Universe.Named(name);
        Gen.Select(universe.Lists, Gen.Enum<Consolidation>(), Gen.Int[0, 2]).Check(given =>
        {
            var (list, mode, maxGap) = given;
            List<Range> merged = Sweep<Range>(universe, [list], sink => new MergeSweep(new MergeRule(mode, (ulong)maxGap), sink));
            Assert.Equal(Consolidate(list, mode, maxGap), merged.Select(range => universe.IndexesOf(range.Run)));
        }, count: 60);
    }

    [Theory]
    [MemberData(nameof(Universe.Names), MemberType = typeof(Universe))]
    public void Gaps_and_segments_match_the_model(string name)
    {
        var universe = Universe.Named(name);
        Gen.Select(universe.Lists, universe.Lists, Gen.Enum<Consolidation>(), Gen.Enum<GapSegment>()).Check(given =>
        {
            var (list, within, mode, segment) = given;
            List<Range> found = Sweep<Range>(universe, [list], sink => new GapSweep(new MergeRule(mode), segment, sink), within);
            Assert.Equal(
                RunsOf(Universe.Model(within).Except(Universe.Model(list))),
                found.Where(range => range.IsMissing).Select(range => universe.IndexesOf(range.Run)));
            IEnumerable<Indexes> expected = Consolidate(list, mode).SelectMany(range => RunsOf(Universe.Model([range]).Intersect(Universe.Model(within))) switch
            {
                var parts when segment == GapSegment.Needed => parts,
                [_, ..] when segment == GapSegment.All => [range],
                _ => [],
            });
            Assert.Equal(
                expected.Order(),
                found.Where(range => !range.IsMissing).Select(range => universe.IndexesOf(range.Run)).Order());
        }, count: 60);
    }

    [Theory]
    [MemberData(nameof(Universe.Names), MemberType = typeof(Universe))]
    public void Comparing_matches_the_model(string name)
    {
        var universe = Universe.Named(name);
        Gen.Select(universe.Lists.Array[1, 3], universe.Lists.Null(), Gen.Enum<Consolidation>()).Check(given =>
        {
            var (lists, within, mode) = given;
            List<Indexes>[] columns = [.. lists.Select(list => Consolidate(list, mode))];
            Indexes[] all = [.. lists.SelectMany(list => list)];
            SortedSet<int> shown = Universe.Model(
                within ?? (all.Length == 0 ? [] : [(all.Min().Start, all.Max(range => range.End))]));
            List<CompareRow> rows = Sweep<CompareRow>(
                universe, lists, sink => new CompareSweep(lists.Length, new MergeRule(mode), CompareFilter.All, sink), within);

            Indexes[] stretches = [.. rows.Select(row => universe.IndexesOf(((IRanged)row).Run))];
            Assert.Equal(shown, stretches.SelectMany(stretch => Universe.Model([stretch])));
            Assert.Equal(
                shown.Where(member => !shown.Contains(member - 1) || At(member) != At(member - 1)),
                stretches.Select(stretch => stretch.Start));
            foreach (var (row, stretch) in rows.Zip(stretches))
            {
                for (int list = 0; list < lists.Length; list++)
                {
                    Range[] actual = row.Columns[list] as Range[] ?? [(Range)row.Columns[list]!];
                    List<Indexes> held = columns[list].FindAll(
                        range => range.Start <= stretch.Start && stretch.Start <= range.End);
                    List<Indexes> gaps = RunsOf(Universe.Model([(shown.Min, shown.Max)]).Except(Universe.Model(lists[list])));
                    Assert.Equal(
                        held.Count > 0 ? held : gaps.FindAll(gap => gap.Start <= stretch.Start && stretch.Start <= gap.End),
                        actual.Select(range => universe.IndexesOf(range.Run)));
                    Assert.Equal(held.Count == 0, actual[0].IsMissing);
                }
            }

            string At(int member) => string.Join("|", columns.Select(
                column => string.Join(",", column.Select((range, index) => range.Start <= member && member <= range.End ? index : -1))));
        }, count: 60);
    }

    [Theory]
    [MemberData(nameof(Universe.Names), MemberType = typeof(Universe))]
    public void Overlaps_match_trying_every_pair(string name)
    {
        var universe = Universe.Named(name);
        universe.Lists.Array[1, 2].Check(lists =>
        {
            bool hasSecond = lists.Length == 2;
            Indexes[] left = [.. lists[0].Order()], right = [.. lists[^1].Order()];
            var pairs = (from i in Enumerable.Range(0, left.Length)
                         from j in Enumerable.Range(0, right.Length)
                         where (hasSecond || i < j) && left[i].Start <= right[j].End && right[j].Start <= left[i].End
                         select (Left: i, Right: j)).ToList();

            List<Overlap> found = Sweep<Overlap>(universe, lists, sink => new OverlapSweep(hasSecond, sink));
            Assert.Equal(
                pairs
                    .Select(pair => (
                        left[pair.Left],
                        right[pair.Right],
                        (Math.Max(left[pair.Left].Start, right[pair.Right].Start), Math.Min(left[pair.Left].End, right[pair.Right].End))))
                    .Order(),
                found
                    .Select(overlap => (
                        universe.IndexesOf(overlap.Left.Run),
                        universe.IndexesOf(overlap.Right.Run),
                        universe.IndexesOf(((IRanged)overlap).Run)))
                    .Order());
            Assert.Equal(
                left.Where((_, index) => pairs.Exists(pair => pair.Left == index || (!hasSecond && pair.Right == index))),
                Sweep<Range>(universe, lists, sink => new OverlappedSweep(hasSecond, sink)).Select(range => universe.IndexesOf(range.Run)));
        }, count: 60);
    }

    private static List<Indexes> RunsOf(IEnumerable<int> members) =>
        Consolidate([.. members.Select(member => (member, member))], Consolidation.Adjacent);

    /// <summary>Joins any two that may be joined, until none are left.</summary>
    private static List<Indexes> Consolidate(Indexes[] list, Consolidation mode, int maxGap = 0)
    {
        List<Indexes> ranges = [.. list.Order()];
        int reach = mode == Consolidation.Adjacent ? maxGap + 1 : 0;
        for (int i = 1; i < ranges.Count && mode != Consolidation.None; i++)
        {
            if (ranges[i].Start - ranges[i - 1].End <= reach)
            {
                ranges[i - 1] = (ranges[i - 1].Start, Math.Max(ranges[i - 1].End, ranges[i].End));
                ranges.RemoveAt(i--);
            }
        }

        return ranges;
    }

    private static List<T> Sweep<T>(Universe universe, Indexes[][] lists, Func<IResultSink, Sweep> create, Indexes[]? within = null)
    {
        List<T> inMemory = Run(long.MaxValue);
        Assert.Equal(inMemory.Select(result => result!.ToString()), Run(1).Select(result => result!.ToString()));
        return inMemory;

        List<T> Run(long limit)
        {
            var results = new List<T>();
            using var store = new ListStore(new MemoryBudget(limit, () => new MemorySpillFile()));
            var session = new ReadSession(new ReadOptions { Kind = universe.Kind });
            for (int list = 0; list < lists.Length; list++)
            {
                session.Open(new SourceOptions("List"), new ListSink(store, list, KeptData.None)).ReadAll(
                    lists[list].Select(universe.TextOf).ToArray());
            }

            var sink = new ObjectSink(store, result => results.Add((T)result)) { Names = new ListNames([.. lists.Select((_, index) => $"L{index}")]) };
            create(sink).Run(store, within is null ? null : new Bounds(universe.SetOf(within).Snapshot()));
            return results;
        }
    }
}
