using System.Runtime.CompilerServices;

namespace Ranges.Sets;

/// <summary>Packs intervals, given in order and apart from each other, into full leaves.</summary>
internal sealed class LeafWriter<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    /// <summary>Large enough for the large-object heap, where the collector does not copy it.</summary>
    private const int SlabLength = 32 * Leaf<TKey>.Capacity;

    private readonly List<Leaf<TKey>> _leaves = [];
    private Interval<TKey>[] _items = new Interval<TKey>[4];
    private int _count;

    [MethodImpl(Runtime.Inline)]
    public void Add(TKey start, TKey end)
    {
        Room()[0] = new Interval<TKey>(start, end);
        _count++;
    }

    /// <summary>The free part of the open array, which is never empty. What is written there counts once it is kept.</summary>
    [MethodImpl(Runtime.Inline)]
    public Span<Interval<TKey>> Room()
    {
        if (_count == _items.Length)
            MakeRoom();
        return new Span<Interval<TKey>>(_items, _count, _items.Length - _count);
    }

    public void Keep(int count) => _count += count;

    public List<Leaf<TKey>> Finish()
    {
        CutIntoLeaves(_items.AsSpan(0, _count).ToArray());
        return _leaves;
    }

    private void MakeRoom()
    {
        if (_count < SlabLength)
        {
            Array.Resize(ref _items, Math.Min(_count * 8, SlabLength));
            return;
        }

        CutIntoLeaves(_items);
        (_items, _count) = (Runtime.Scratch<Interval<TKey>>(SlabLength), 0);
    }

    private void CutIntoLeaves(Interval<TKey>[] full)
    {
        for (int offset = 0; offset < full.Length; offset += Leaf<TKey>.Capacity)
            _leaves.Add(new Leaf<TKey>(full, offset, Math.Min(Leaf<TKey>.Capacity, full.Length - offset), null));
    }
}
