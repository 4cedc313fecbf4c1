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
        if (_count == _items.Length)
            MakeRoom();
        _items[_count++] = new Interval<TKey>(start, end);
    }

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
