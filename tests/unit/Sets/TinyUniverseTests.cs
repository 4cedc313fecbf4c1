using Ranges.Sets;

namespace Ranges.Tests.Sets;

/// <summary>Every pair of sets over seven integers, with a bit mask as the model.</summary>
public class TinyUniverseTests
{
    private const int Size = 7;
    private const int All = (1 << Size) - 1;

    [Theory]
    [InlineData(long.MinValue)]
    [InlineData(-3)]
    [InlineData(long.MaxValue - Size + 1)]
    public void Every_pair_of_sets_behaves_as_its_bit_masks_do(long first)
    {
        RangeSet[] sets = [.. Enumerable.Range(0, All + 1).Select(mask => new RangeSet(SetContent.Of(
            Enumerable.Range(0, Size)
                .Where(bit => ((mask >> bit) & 1) != 0)
                .Select(bit => IntegerKind.Instance.RunOf(first + bit, first + bit)),
            IntegerKind.Instance)))];
        string[] texts = [.. sets.Select(set => set.ToString())];
        Assert.Equal(texts.Length, texts.Distinct().Count());

        for (int a = 0; a <= All; a++)
        {
            Assert.Equal(texts[All & ~a], sets[a].Complement().Intersect(sets[All]).ToString());
            Assert.Equal(texts[a], sets[a].Complement().Complement().ToString());
            Assert.Equal((long)int.PopCount(a), sets[a].Size);
            Assert.Equal(int.PopCount(a & ~(a << 1)), sets[a].RangeCount);
            for (int b = 0; b <= All; b++)
            {
                Assert.Equal(texts[a | b], (sets[a] + sets[b]).ToString());
                Assert.Equal(texts[a & b], (sets[a] * sets[b]).ToString());
                Assert.Equal(texts[a & ~b], (sets[a] - sets[b]).ToString());
                Assert.Equal(texts[a ^ b], (sets[a] % sets[b]).ToString());
                Assert.Equal(texts[a | b], Changed(sets[a], set => set.Add(sets[b])));
                Assert.Equal(texts[a & ~b], Changed(sets[a], set => set.Remove(sets[b])));
                Assert.Equal(texts[a ^ b], Changed(sets[a], set => set.Toggle(sets[b])));
                Assert.Equal((a & b) == b, sets[a].Contains(sets[b]));
                Assert.Equal((a & b) != 0, sets[a].Overlaps(sets[b]));
                Assert.Equal(a == b, sets[a].Equals(sets[b]));
                Assert.Equal(RelationOf(a, b), sets[a].Relation(sets[b]));
            }

            Assert.Equal(texts[a], sets[a].ToString());
        }
    }

    private static SetRelation RelationOf(int a, int b) =>
        a == b ? SetRelation.Equal
            : (a & b) == a ? SetRelation.ProperSubset
            : (a & b) == b ? SetRelation.ProperSuperset
            : (a & b) == 0 ? SetRelation.Disjoint
            : SetRelation.Overlapping;

    private static string Changed(RangeSet original, Action<RangeSet> change)
    {
        RangeSet copy = original.Clone();
        change(copy);
        return copy.ToString();
    }
}
