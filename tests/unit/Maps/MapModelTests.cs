using CsCheck;
using Ranges.Maps;
using Ranges.Tests.Support;

namespace Ranges.Tests.Maps;

public class MapModelTests
{
    [Theory]
    [MemberData(nameof(Universe.Names), MemberType = typeof(Universe))]
    public void A_map_matches_an_array_in_every_kind(string name)
    {
        var universe = Universe.Named(name);
        Gen.Select(universe.Lists, universe.Lists, Gen.OneOfConst("a", "b", null).Array[16]).Check(given =>
        {
            var map = new RangeMap(null, null) { KindIfAny = universe.Kind };
            string?[] model = new string?[universe.Members.Length];
            foreach (var (range, value) in given.Item1.Concat(given.Item2).Zip(given.Item3))
            {
                Assert.Equal(model[range.Start..(range.End + 1)].All(held => held is null), map.IsFree(universe.TextOf(range)));
                map.Set(universe.TextOf(range), value);
                model.AsSpan(range.Start, range.End - range.Start + 1).Fill(value);
            }

            Assert.Equal(model, universe.Members.Select(map.GetValue));
            MapEntry[] entries = [.. map.GetEntries()];
            Assert.Equal(entries.Length, map.RangeCount);
            Assert.All(entries.Zip(entries.Skip(1)), pair => Assert.False(
                Equals(pair.First.Value, pair.Second.Value) && pair.First.Run.Series.Equals(pair.Second.Run.Series)
                    && pair.First.Run.End.Next() == pair.Second.Run.Start));
            Assert.Equal(
                map.GetEntries(null).Select(entry => entry.Text).Reverse(),
                map.GetEntries(null, descending: true).Select(entry => entry.Text));
        }, count: 40);
    }

    [Fact]
    public void Walks_from_any_key_cover_all_that_lies_on_their_side_once()
    {
        var universe = Universe.Named("Region 0 lowest");
        Gen.Select(universe.Lists, Gen.Int[0, universe.Members.Length - 1]).Check(given =>
        {
            var (list, key) = given;
            var map = new RangeMap(null, null) { KindIfAny = universe.Kind };
            Array.ForEach(list, range => map.Set(universe.TextOf(range), range.Start));
            var (start, end) = universe.IndexesOf(map.GetEntry(universe.Members[key])!.Run);
            Assert.InRange(key, start, end);
            Assert.Equal(
                Enumerable.Range(start, universe.Members.Length - start),
                Members(map.GetEntries(universe.Members[key])));
            Assert.Equal(
                Enumerable.Range(0, end + 1),
                Members(map.GetEntries(universe.Members[key], descending: true).Reverse()));
        });

        IEnumerable<int> Members(IEnumerable<MapEntry> entries) => entries.SelectMany(
            entry => Universe.Model([universe.IndexesOf(entry.Run)]));
    }

    [Fact]
    public void Lookups_and_changes_compare_a_logarithmic_number_of_keys()
    {
        int comparisons = 0;
        var map = new RangeMap((a, b) => ++comparisons * Math.Sign((int)a - (int)b), null);
        for (int key = 0; key < 20_000; key++)
            map.Assign([new Segment(new Cut(2 * key), new Cut((2 * key) + 1), key)], noClobber: true);
        Assert.InRange(comparisons / 20_000, 1, 100);

        comparisons = 0;
        Assert.All(Enumerable.Range(0, 20_000), key => Assert.Equal(key, map.GetValue(2 * key)));
        Assert.InRange(comparisons / 20_000, 1, 30);
    }
}
