using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ranges.Sets;

/// <summary>
/// Sorted intervals that neither overlap nor touch, in short leaves under one index. A lookup costs
/// O(log n), and a change moves at most one leaf's worth of intervals.
/// </summary>
internal sealed class SeriesSet<TKey>(Series series, List<Leaf<TKey>> leaves) : SeriesSet(series)
    where TKey : unmanaged, IKey<TKey>
{
    private readonly LeafIndex<TKey> _index = new(leaves);
    private int _count = CountIntervals(leaves);
    private object _owner = new();

    public SeriesSet(Series series)
        : this(series, [])
    {
    }

    public List<Leaf<TKey>> Leaves => leaves;

    public override int Count => _count;

    public override BigInteger Size => leaves.Aggregate(default(Ordinal), (sum, leaf) => sum + leaf.Spread).Big + _count;

    public override Run First => RunOf(leaves[0].First);

    public override Run Last => RunOf(leaves[leaves.Count - 1].Last);

    [MethodImpl(Runtime.Hot)]
    public override bool Contains(Ordinal start, Ordinal end)
    {
        var (leaf, index) = _index.Floor(KeyOf(start));
        return index >= 0 && !_index.At(leaf, index).End.IsBelow(KeyOf(end));
    }

    public override void Add(Ordinal start, Ordinal end)
    {
        var merged = new Interval<TKey>(KeyOf(start), KeyOf(end));
        var from = FirstReaching(start == default ? merged.Start : merged.Start.Previous());
        var to = _index.Floor(end == Series.Last ? merged.End : merged.End.Next());
        if (from.CompareTo(to) <= 0)
        {
            if (At(from).Start.IsBelow(merged.Start))
                merged.Start = At(from).Start;
            if (merged.End.IsBelow(At(to).End))
                merged.End = At(to).End;
        }
        else
        {
            from = (to.Leaf, to.Index + 1);
        }

        Splice(from, to, stackalloc[] { merged });
    }

    public override void Remove(Ordinal start, Ordinal end)
    {
        TKey first = KeyOf(start), last = KeyOf(end);
        var (from, to) = (FirstReaching(first), _index.Floor(last));
        if (from.CompareTo(to) > 0)
            return;
        Span<Interval<TKey>> rest = stackalloc Interval<TKey>[2];
        int count = 0;
        if (At(from).Start.IsBelow(first))
            rest[count++] = new(At(from).Start, first.Previous());
        if (last.IsBelow(At(to).End))
            rest[count++] = new(last.Next(), At(to).End);
        Splice(from, to, rest.Slice(0, count));
    }

    public override IEnumerable<Run> RunsFrom(Ordinal start)
    {
        for (var (leaf, index) = FirstReaching(KeyOf(start)); leaf < leaves.Count; leaf++, index = 0)
        {
            for (; index < leaves[leaf].Count; index++)
                yield return RunOf(leaves[leaf].Span[index]);
        }
    }

    public override BigInteger CountBelow(Ordinal ordinal)
    {
        var (leaf, index) = _index.Floor(KeyOf(ordinal));
        if (index < 0)
            return 0;
        Ordinal below = leaves.Take(leaf).Aggregate(
            default(Ordinal), (sum, earlier) => sum + earlier.Spread + (ulong)earlier.Count);
        foreach (Interval<TKey> item in leaves[leaf].Span.Slice(0, index + 1))
            below += (item.End.Wide < ordinal ? item.End.Wide.Next() : ordinal) - item.Start.Wide;
        return below.Big;
    }

    public override Ordinal MemberAt(BigInteger index)
    {
        Ordinal left = Ordinal.FromBig(index);
        int leaf = 0;
        for (; leaves[leaf].Spread + (ulong)(leaves[leaf].Count - 1) < left; leaf++)
            left -= leaves[leaf].Spread + (ulong)leaves[leaf].Count;
        for (int at = 0; ; at++)
        {
            Run run = RunOf(leaves[leaf].Span[at]);
            if (left <= run.End - run.Start)
                return run.Start + left;
            left -= (run.End - run.Start).Next();
        }
    }

    public override SeriesSet Clone()
    {
        _owner = new object();
        return new SeriesSet<TKey>(Series, [.. leaves]);
    }

    public override SeriesSet Union(SeriesSet other) =>
        new SeriesSet<TKey>(Series, LeafAlgebra<TKey>.Union(leaves, ((SeriesSet<TKey>)other).Leaves));

    public override SeriesSet Intersect(SeriesSet other) =>
        new SeriesSet<TKey>(Series, LeafAlgebra<TKey>.Intersect(leaves, ((SeriesSet<TKey>)other).Leaves));

    public override SeriesSet Complement() =>
        new SeriesSet<TKey>(Series, LeafAlgebra<TKey>.Complement(leaves, KeyOf(Series.Last)));

    [MethodImpl(Runtime.Inline)]
    private static TKey KeyOf(Ordinal ordinal) => default(TKey).From(ordinal);

    private static int CountIntervals(List<Leaf<TKey>> leaves)
    {
        int count = 0;
        foreach (Leaf<TKey> leaf in leaves)
            count += leaf.Count;
        return count;
    }

    private Run RunOf(Interval<TKey> item) => new(Series, item.Start.Wide, item.End.Wide);

    private Interval<TKey> At((int Leaf, int Index) place) => leaves[place.Leaf].Span[place.Index];

    /// <summary>The first interval that ends at or after a key; one leaf past the last if none does.</summary>
    private (int Leaf, int Index) FirstReaching(TKey key)
    {
        var (leaf, index) = _index.Floor(key);
        if (index < 0 || At((leaf, index)).End.IsBelow(key))
            index++;
        return leaf < leaves.Count && index == leaves[leaf].Count ? (leaf + 1, 0) : (leaf, index);
    }

    /// <summary>Replaces the intervals from one place through another. To insert, the second is just before the first.</summary>
    private void Splice((int Leaf, int Index) from, (int Leaf, int Index) through, ReadOnlySpan<Interval<TKey>> replacement)
    {
        if (leaves.Count == 0)
            InsertLeaf(0, new Leaf<TKey>(new Interval<TKey>[1], 0, 0, _owner));
        int end = through.Index + 1;
        if (through.Leaf > from.Leaf)
        {
            SpliceLeaf(through.Leaf, 0, end, default);
            RemoveLeaves(from.Leaf + 1, through.Leaf - from.Leaf - 1);
            end = leaves[from.Leaf].Count;
        }

        SpliceLeaf(from.Leaf, from.Index, end, replacement);
    }

    private void SpliceLeaf(int at, int from, int to, ReadOnlySpan<Interval<TKey>> replacement)
    {
        Leaf<TKey> leaf = leaves[at].Owner == _owner ? leaves[at] : leaves[at] = Leaf<TKey>.CopyOf(leaves[at].Span, _owner);
        leaf.Splice(from, to, replacement);
        _count += replacement.Length - (to - from);
        if (leaf.Count == 0)
        {
            RemoveLeaves(at, 1);
            return;
        }

        if (leaf.Count > Leaf<TKey>.Capacity)
        {
            InsertLeaf(at + 1, Leaf<TKey>.CopyOf(leaf.Span.Slice(leaf.Count / 2), _owner));
            leaf.Splice(leaf.Count / 2, leaf.Count, default);
        }

        _index.Update(at, leaf);
    }

    private void InsertLeaf(int at, Leaf<TKey> leaf)
    {
        _index.Insert(at, leaf);
        leaves.Insert(at, leaf);
    }

    private void RemoveLeaves(int at, int count)
    {
        for (int i = at; i < at + count; i++)
            _count -= leaves[i].Count;
        _index.Remove(at, count);
        leaves.RemoveRange(at, count);
    }
}
