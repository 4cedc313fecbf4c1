using CsCheck;
using Ranges.Sets;
using Ranges.Tests.Support;

namespace Ranges.Tests.Sets;

public class SetModelTests
{
    [Theory]
    [MemberData(nameof(Universe.Names), MemberType = typeof(Universe))]
    public void The_algebra_matches_a_naive_model_in_every_kind(string name)
    {
        var universe = Universe.Named(name);
        Gen.Select(universe.Lists, universe.Lists).Check(lists =>
        {
            var (a, b) = (universe.SetOf(lists.Item1), universe.SetOf(lists.Item2));
            var (x, y) = (Universe.Model(lists.Item1), Universe.Model(lists.Item2));
            Assert.Equal(x.Union(y).Order(), universe.Model(a + b));
            Assert.Equal(x.Intersect(y), universe.Model(a * b));
            Assert.Equal(x.Except(y), universe.Model(a - b));
            Assert.Equal(x.Except(y).Union(y.Except(x)).Order(), universe.Model(a % b));
            Assert.Equal(x.IsSubsetOf(y), a.IsSubsetOf(b));
            Assert.Equal((long)x.Count, a.Size);
            Assert.Equal(x.Count(member => !x.Contains(member - 1)), a.RangeCount);
            Assert.All(
                Enumerable.Range(0, universe.Members.Length),
                member => Assert.Equal(x.Contains(member) ? x.Count(other => other < member) : -1L, a.IndexOf(universe.Members[member])));
        }, count: 60);
    }

    [Theory]
    [MemberData(nameof(Universe.Names), MemberType = typeof(Universe))]
    public void Text_reads_back_to_an_equal_set_in_every_kind(string name)
    {
        var universe = Universe.Named(name);
        universe.Lists.Check(
            list => Assert.Equal(
                Universe.Model(list), universe.Model(new RangeSet(universe.Read(universe.SetOf(list).ToString())))),
            count: 100);
    }

    [Theory]
    [InlineData(long.MinValue)]
    [InlineData(long.MaxValue - 9_999)]
    public void Single_changes_match_the_model_across_many_leaves(long first)
    {
        const int Width = 10_000;
        Gen<(int Start, int More, bool Add)> change = Gen.Select(
            Gen.Int.Uniform,
            Gen.Int[0, 999],
            Gen.Int[0, 9],
            (at, odds, way) => ((int)((uint)at % Width), odds == 0 ? 2_500 : odds % 3, way < 6));
        change.Array[6_000].Check(changes =>
        {
            var (set, model, copies) = (new RangeSet(), new bool[Width], new List<(RangeSet, bool[])>());
            foreach (var ((start, more, add), step) in changes.Select((one, step) => (one, step)))
            {
                int end = Math.Min(start + more, Width - 1);
                set.Change(SetContent.Of(IntegerKind.Instance.RunOf(first + start, first + end)), add);
                model.AsSpan(start, end - start + 1).Fill(add);
                if (step % 750 == 0)
                    copies.Add((set.Clone(), [.. model]));
            }

            foreach (var (copy, members) in copies.Append((set, model)))
            {
                long[] expected = [.. Enumerable.Range(0, Width).Where(index => members[index]).Select(index => first + index)];
                Assert.Equal(expected, copy.Snapshot().Runs().SelectMany(run => run.Members()).Cast<long>());
                Assert.Equal(members, Enumerable.Range(0, Width).Select(index => copy.Contains(first + index)));
                Assert.Equal(
                    members.Where((member, index) => member && (index == 0 || !members[index - 1])).Count(),
                    copy.RangeCount);
                Assert.All(
                    Enumerable.Range(0, expected.Length).Where(index => index % 97 == 0),
                    index => Assert.Equal(expected[index], copy.ElementAt(index)));
            }

            var (other, otherMembers) = copies[copies.Count / 2];
            Assert.Equal(
                model.Zip(otherMembers, (a, b) => a || b),
                (set + other) is var union ? Enumerable.Range(0, Width).Select(index => union.Contains(first + index)) : []);
            Assert.Equal(
                model.Zip(otherMembers, (a, b) => a && b),
                (set * other) is var common ? Enumerable.Range(0, Width).Select(index => common.Contains(first + index)) : []);
            Assert.Equal((set + other).ToString(), new RangeSet($"{set},{other}").ToString());
        }, count: 6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40_000)]
    [InlineData(1_000_000)]
    public void Large_sets_that_two_threads_share_give_what_sorting_gives(int longest)
    {
        var random = new Random(longest);
        for (int round = 0; round < 6; round++)
        {
            // Odd and even numbers touch at every seam, and a long range reaches over many leaves.
            SetContent a = Scatter(0, round % 2), b = Scatter(round / 2 * 150_001, 1);
            Assert.True(SetContent.Of(a.CanonicalRuns().Concat(b.CanonicalRuns())).SetEquals(a.Union(b)));
            Assert.True(SetContent.Of(a.CanonicalRuns().SelectMany(b.Clip)).SetEquals(a.Intersect(b)));
            Assert.True(a.Union(b).SetEquals(b.Union(a)) && a.Intersect(b).SetEquals(b.Intersect(a)));
        }

        SetContent Scatter(long first, int parity) => SetContent.Of(Enumerable.Range(0, 90_000).Where(_ => random.Next(10) > 0)
            .Select(index => first + parity + (2L * index) + (index > 45_000 ? longest : 0) is var start
                ? IntegerKind.Instance.RunOf(start, start + (index == 45_000 ? longest : 0))
                : default));
    }

    [Fact]
    public void Concurrent_changes_are_all_kept_and_readers_see_whole_sets()
    {
        var set = new RangeSet("-1");
        Parallel.For(0, 4, worker =>
        {
            for (long value = worker; value < 20_000; value += 4)
            {
                set.Add(2 * value);
                Assert.True(set.Contains(2 * value));
                if (value % 500 == worker && set.Clone() is var copy)
                    Assert.Equal(copy.Size, copy.GetRanges().Sum(range => (long)range.Size!));
            }
        });
        Assert.Equal(20_001L, set.Size);
    }

    [Fact]
    public void Sizes_do_not_wrap_at_the_limits()
    {
        Assert.Equal(System.Numerics.BigInteger.One << 64, new RangeSet("-inf-inf").Size);
        Assert.Equal((System.Numerics.BigInteger.One << 128) + (1L << 32), new RangeSet("::/0,0.0.0.0/0").Size);
        Assert.Equal(long.MaxValue, new RangeSet("1-inf").Size);
        Assert.True(new RangeSet("::/0,0.0.0.0/0").Complement().IsEmpty);
    }
}
