using CsCheck;
using Ranges.Lists;
using Ranges.Tests.Support;

namespace Ranges.Tests.Lists;

public class SortingTests
{
    public static IEnumerable<object[]> Cases =>
        from shape in new[] { "random", "few starts", "one range", "sorted", "reversed", "powers of two" }
        from isWide in new[] { false, true }
        from limit in new[] { long.MaxValue, 20_000 }
        select new object[] { shape, isWide, limit };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Lists_come_out_by_start_then_end_with_ties_in_input_order(string shape, bool isWide, long limit)
    {
        const int Count = 150_000;
        var random = new Random(7);
        Series series = isWide ? AddressKind.Instance.AllSeries[1] : IntegerKind.Instance.AllSeries[0];
        (Ordinal Start, Ordinal End, Tag Tag)[] items = [.. Enumerable.Range(0, Count).Select(index =>
        {
            ulong key = shape switch
            {
                "random" => (ulong)random.NextInt64() * 2,
                "few starts" => (ulong)random.Next(5),
                "one range" => 9,
                "sorted" => (ulong)index / 3,
                "reversed" => (ulong)(Count - index) / 3,
                _ => 1UL << random.Next(63),
            };
            Ordinal start = isWide ? new Ordinal(key, (ulong)random.Next(2)) : key;
            return (start, start + (ulong)(shape == "one range" ? 0 : random.Next(2)), default(Tag).At(SourcePlace.Objects, index));
        })];

        using var store = new ListStore(new MemoryBudget(limit, () => new MemorySpillFile()));
        foreach (var (start, end, tag) in items)
            store.Add(0, null, [new Run(series, start, end)], tag);

        Assert.True(
            items.OrderBy(item => item.Start).ThenBy(item => item.End).SequenceEqual(store.Close(null).Single()[0].Drain()));
    }

    [Fact]
    public void Short_lists_of_every_length_are_sorted() => Gen.Select(Gen.ULong[0, 50], Gen.ULong[0, 3]).Array[0, 200].Check(pairs =>
    {
        Item<Key64>[] items =
            [.. pairs.Select((pair, index) => new Item<Key64>(new(pair.Item1), new(pair.Item1 + pair.Item2), new Tag(index)))];
        long[] expected = [.. items.OrderBy(item => item.Start.Wide).ThenBy(item => item.End.Wide).Select(item => item.Tag.Bits)];
        ItemSorter<Key64>.Sort(items);
        Assert.Equal(expected, items.Select(item => item.Tag.Bits));
    });
}
