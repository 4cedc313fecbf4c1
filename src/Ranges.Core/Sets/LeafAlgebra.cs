using System.Runtime.CompilerServices;

namespace Ranges.Sets;

/// <summary>
/// The three operations from which all set algebra is made, each one pass over sorted leaves. Which side comes next is
/// as good as random, so the inner loops compute their choices and do not branch on them.
/// </summary>
internal static class LeafAlgebra<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    /// <summary>From this many leaves on each side, the work is shared between two threads.</summary>
    private const int ManyLeaves = 128;

    public static List<Leaf<TKey>> Union(List<Leaf<TKey>> left, List<Leaf<TKey>> right) =>
        Math.Min(left.Count, right.Count) < ManyLeaves ? UnionAlone(left, right) : UnionByHalves(left, right);

    public static List<Leaf<TKey>> Intersect(List<Leaf<TKey>> left, List<Leaf<TKey>> right) =>
        Math.Min(left.Count, right.Count) < ManyLeaves ? IntersectAlone(left, right) : IntersectByHalves(left, right);

    [MethodImpl(Runtime.Hot)]
    public static List<Leaf<TKey>> Complement(List<Leaf<TKey>> leaves, TKey last)
    {
        var result = new LeafWriter<TKey>();
        TKey free = default;
        foreach (Leaf<TKey> leaf in leaves)
        {
            foreach (Interval<TKey> taken in leaf.Span)
            {
                if (free.IsBelow(taken.Start))
                    result.Add(free, taken.Start.Previous());
                if (taken.End.Is(last))
                    return result.Finish();
                free = taken.End.Next();
            }
        }

        result.Add(free, last);
        return result.Finish();
    }

    private static List<Leaf<TKey>> From(List<Leaf<TKey>> leaves, int index) => leaves.GetRange(index, leaves.Count - index);

    /// <summary>The index of the first leaf that ends at or after a key.</summary>
    private static int Reaching(List<Leaf<TKey>> leaves, TKey key) =>
        leaves.FindIndex(leaf => !leaf.Last.End.IsBelow(key)) is >= 0 and int index ? index : leaves.Count;

    private static List<Leaf<TKey>> UnionByHalves(List<Leaf<TKey>> left, List<Leaf<TKey>> right)
    {
        int half = left.Count / 2, cut = Reaching(right, left[half].First.Start);
        Task<List<Leaf<TKey>>> upper = Task.Run(() => UnionAlone(From(left, half), From(right, cut)));
        List<Leaf<TKey>> low = UnionAlone(left.GetRange(0, half), right.GetRange(0, cut)), high = upper.GetAwaiter().GetResult();

        // The leaves in which the halves may meet, and one more on each side for intervals that only touch, are merged again.
        int from = Math.Max(Reaching(low, high[0].First.Start) - 1, 0), to = Math.Min(
            Reaching(high, low[low.Count - 1].Last.End) + 2, high.Count);
        return [.. low.GetRange(0, from), .. UnionAlone(From(low, from), high.GetRange(0, to)), .. From(high, to)];
    }

    private static List<Leaf<TKey>> IntersectByHalves(List<Leaf<TKey>> left, List<Leaf<TKey>> right)
    {
        int half = left.Count / 2;
        Task<List<Leaf<TKey>>> upper = Task.Run(
            () => IntersectAlone(From(left, half), From(right, Reaching(right, left[half].First.Start))));
        return [.. IntersectAlone(left.GetRange(0, half), right), .. upper.GetAwaiter().GetResult()];
    }

    [MethodImpl(Runtime.Hot)]
    private static List<Leaf<TKey>> UnionAlone(List<Leaf<TKey>> left, List<Leaf<TKey>> right)
    {
        if (left.Count + right.Count == 0)
            return [];
        var result = new LeafWriter<TKey>();
        Walker a = new(left), b = new(right);
        Interval<TKey> open = b.Rest.IsEmpty || (!a.Rest.IsEmpty && a.Rest[0].Start.IsBelow(b.Rest[0].Start))
            ? a.Rest[0]
            : b.Rest[0];
        while (!a.Rest.IsEmpty || !b.Rest.IsEmpty)
        {
            // Once one side has ended, the other is merged with itself.
            var (fromA, fromB, written) = Unite(
                a.Rest.IsEmpty ? b.Rest : a.Rest, b.Rest.IsEmpty ? a.Rest : b.Rest, ref open, result.Room());
            (fromA, fromB) =
                a.Rest.IsEmpty ? (0, Math.Max(fromA, fromB)) : b.Rest.IsEmpty ? (Math.Max(fromA, fromB), 0) : (fromA, fromB);
            a.Advance(fromA);
            b.Advance(fromB);
            result.Keep(written);
        }

        result.Add(open.Start, open.End);
        return result.Finish();
    }

    [MethodImpl(Runtime.Hot)]
    private static List<Leaf<TKey>> IntersectAlone(List<Leaf<TKey>> left, List<Leaf<TKey>> right)
    {
        var result = new LeafWriter<TKey>();
        for (Walker a = new(left), b = new(right); !a.Rest.IsEmpty && !b.Rest.IsEmpty;)
        {
            var (fromA, fromB, written) = Share(a.Rest, b.Rest, result.Room());
            a.Advance(fromA);
            b.Advance(fromB);
            result.Keep(written);
        }

        return result.Finish();
    }

    /// <summary>
    /// Goes on until any of the three spans ends. The open interval is written at every step, and kept when the next
    /// lies apart.
    /// </summary>
    [MethodImpl(Runtime.Hot)]
    private static (int FromA, int FromB, int Written) Unite(
        ReadOnlySpan<Interval<TKey>> a, ReadOnlySpan<Interval<TKey>> b, ref Interval<TKey> open, Span<Interval<TKey>> into)
    {
        TKey start = open.Start, end = open.End;
        int i = 0, j = 0, k = 0;
        while ((uint)i < (uint)a.Length && (uint)j < (uint)b.Length && (uint)k < (uint)into.Length)
        {
            int isB = Runtime.Bit(b[j].Start.IsBelow(a[i].Start));
            TKey nextStart = a[i].Start.Or(b[j].Start, isB), nextEnd = a[i].End.Or(b[j].End, isB);
            int isApart = Runtime.Bit(end.IsBelow(nextStart)) & Runtime.Bit(!end.Next().Is(nextStart));
            (into[k].Start, into[k].End) = (start, end);
            start = start.Or(nextStart, isApart);
            end = end.Or(nextEnd, Runtime.Bit(end.IsBelow(nextEnd)));
            i += isB ^ 1;
            j += isB;
            k += isApart;
        }

        open = new Interval<TKey>(start, end);
        return (i, j, k);
    }

    [MethodImpl(Runtime.Hot)]
    private static (int FromA, int FromB, int Written) Share(
        ReadOnlySpan<Interval<TKey>> a, ReadOnlySpan<Interval<TKey>> b, Span<Interval<TKey>> into)
    {
        int i = 0, j = 0, k = 0;
        while ((uint)i < (uint)a.Length && (uint)j < (uint)b.Length && (uint)k < (uint)into.Length)
        {
            int isB = Runtime.Bit(b[j].End.IsBelow(a[i].End));
            TKey start = a[i].Start.Or(b[j].Start, Runtime.Bit(a[i].Start.IsBelow(b[j].Start))), end = a[i].End.Or(b[j].End, isB);
            (into[k].Start, into[k].End) = (start, end);
            i += isB ^ 1;
            j += isB;
            k += Runtime.Bit(!end.IsBelow(start));
        }

        return (i, j, k);
    }

    private ref struct Walker(List<Leaf<TKey>> leaves)
    {
        private int _next = 1;

        /// <summary>What is left of the present leaf; empty only at the end of all.</summary>
        public ReadOnlySpan<Interval<TKey>> Rest { get; private set; } = leaves.Count > 0 ? leaves[0].Span : default;

        [MethodImpl(Runtime.Inline)]
        public void Advance(int count)
        {
            Rest = Rest.Slice(count);
            if (Rest.IsEmpty && _next < leaves.Count)
                Rest = leaves[_next++].Span;
        }
    }
}
