using System.Runtime.CompilerServices;

namespace Ranges.Sets;

/// <summary>The three operations from which all set algebra is made, each one pass over sorted leaves.</summary>
internal static class LeafAlgebra<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    [MethodImpl(Runtime.Hot)]
    public static List<Leaf<TKey>> Union(List<Leaf<TKey>> left, List<Leaf<TKey>> right)
    {
        var result = new LeafWriter<TKey>();
        Walker a = new(left), b = new(right);
        Interval<TKey> open = default;
        bool isOpen = false;
        while (!a.IsDone || !b.IsDone)
        {
            Interval<TKey> next = b.IsDone || (!a.IsDone && a.Current.Start.IsBelow(b.Current.Start)) ? a.Take() : b.Take();
            if (!isOpen || (open.End.IsBelow(next.Start) && !open.End.Next().Is(next.Start)))
            {
                if (isOpen)
                    result.Add(open.Start, open.End);
                (open, isOpen) = (next, true);
            }
            else if (open.End.IsBelow(next.End))
            {
                open.End = next.End;
            }
        }

        if (isOpen)
            result.Add(open.Start, open.End);
        return result.Finish();
    }

    [MethodImpl(Runtime.Hot)]
    public static List<Leaf<TKey>> Intersect(List<Leaf<TKey>> left, List<Leaf<TKey>> right)
    {
        var result = new LeafWriter<TKey>();
        for (Walker a = new(left), b = new(right); !a.IsDone && !b.IsDone;)
        {
            TKey start = a.Current.Start.IsBelow(b.Current.Start) ? b.Current.Start : a.Current.Start;
            TKey end = (a.Current.End.IsBelow(b.Current.End) ? a.Take() : b.Take()).End;
            if (!end.IsBelow(start))
                result.Add(start, end);
        }

        return result.Finish();
    }

    [MethodImpl(Runtime.Hot)]
    public static List<Leaf<TKey>> Complement(List<Leaf<TKey>> leaves, TKey last)
    {
        var result = new LeafWriter<TKey>();
        TKey free = default;
        for (var walker = new Walker(leaves); !walker.IsDone;)
        {
            Interval<TKey> taken = walker.Take();
            if (free.IsBelow(taken.Start))
                result.Add(free, taken.Start.Previous());
            if (taken.End.Is(last))
                return result.Finish();
            free = taken.End.Next();
        }

        result.Add(free, last);
        return result.Finish();
    }

    private struct Walker(List<Leaf<TKey>> leaves)
    {
        private int _leaf;
        private int _index;

        public readonly bool IsDone => _leaf == leaves.Count;

        public readonly Interval<TKey> Current => leaves[_leaf].Items[_index];

        [MethodImpl(Runtime.Inline)]
        public Interval<TKey> Take()
        {
            Interval<TKey> current = Current;
            if (++_index == leaves[_leaf].Count)
                (_leaf, _index) = (_leaf + 1, 0);
            return current;
        }
    }
}
