using System.Runtime.CompilerServices;

namespace Ranges.Sets;

/// <summary>Packs intervals, given in order and apart from each other, into full leaves.</summary>
internal sealed class LeafWriter<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    private readonly List<Leaf<TKey>> _leaves = [];
    private Interval<TKey>[] _items = new Interval<TKey>[4];
    private int _count;

    [MethodImpl(Runtime.Inline)]
    public void Add(TKey start, TKey end)
    {
        Room()[0] = new Interval<TKey>(start, end);
        _count++;
    }

    /// <summary>The free part of the open leaf, which is never empty. What is written there counts once it is kept.</summary>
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
        if (_count > 0)
            _leaves.Add(new Leaf<TKey>(_items.AsSpan(0, _count).ToArray(), _count, null));
        return _leaves;
    }

    private void MakeRoom()
    {
        if (_count < Leaf<TKey>.Capacity)
        {
            Array.Resize(ref _items, _count * 4);
            return;
        }

        _leaves.Add(new Leaf<TKey>(_items, _count, null));
        _items = Runtime.Scratch<Interval<TKey>>(Leaf<TKey>.Capacity);
        _count = 0;
    }
}
