using CsCheck;
using Ranges.Blocks;
using Ranges.Sets;
using Ranges.Tests.Support;

namespace Ranges.Tests.Allocating;

public class FreeSearchTests
{
    [Theory]
    [InlineData("Integer round zero", -20)]
    [InlineData("Integer 0 lowest", long.MinValue)]
    [InlineData("Integer 0 highest", long.MaxValue - 39)]
    [InlineData("IPAddress 128 lowest", 0)]
    public void Blocks_are_those_that_trying_each_start_in_turn_finds(string name, long first)
    {
        var universe = Universe.Named(name);
        Gen.Select(universe.Lists, universe.Lists, Gen.Int[1, 3], Gen.Int[1, 4], Gen.Int[1, 5], Gen.Enum<AllocationStrategy>()).Check(given =>
        {
            var (within, used, count, size, align, strategy) = given;
            SortedSet<int> free = [.. Universe.Model(within).Except(Universe.Model(used))];
            int highest = Universe.Model(used).Intersect(Universe.Model(within)).DefaultIfEmpty(-1).Max();
            int[] starts = strategy switch
            {
                AllocationStrategy.Last => [.. free.Reverse()],
                AllocationStrategy.BestFit => [.. free.OrderBy(start => Reach(start, 1) + Reach(start, -1))],
                _ => [.. free.Where(start => strategy == AllocationStrategy.First || start > highest)],
            };
            var expected = new List<(int, int)>();
            foreach (int start in starts.Where(start => (first + start) % align == 0))
            {
                if (expected.Count < count && Reach(start, 1) >= size)
                {
                    expected.Add((start, start + size - 1));
                    free.ExceptWith(Enumerable.Range(start, size));
                }
            }

            if (expected.Count == count)
                Assert.Equal(expected, Find());
            else
                Assert.Equal("PoolExhausted", Assert.Throws<RangeException>(Find).ErrorId);

            int Reach(int start, int step) => free.Contains(start) ? 1 + Reach(start + step, step) : 0;

            List<(int, int)> Find() => FreeSearch.Find(
                universe.SetOf(within).Snapshot(),
                universe.SetOf(used).Snapshot(),
                SetContent.Empty,
                new BlockRequest(count, size, align, null, strategy),
                "It").ConvertAll(block => universe.IndexesOf(block));
        }, count: 500);
    }
}
