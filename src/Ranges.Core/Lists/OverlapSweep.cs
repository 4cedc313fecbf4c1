using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>
/// Reports the pairs of ranges that share values, within the first list or between the first two, in order of where
/// they start to. Each step over an open range either reports a pair or closes the range, so the cost is the output.
/// </summary>
internal sealed class OverlapSweep(bool hasSecondList, IResultSink sink) : Sweep
{
    [MethodImpl(Runtime.Hot)]
    protected override void Run<TKey>(Lane lane)
    {
        Cursor<TKey> left = lane.Open<TKey>(0), right = hasSecondList ? lane.Open<TKey>(1) : left;
        var openLeft = new OpenRanges<TKey>();
        OpenRanges<TKey> openRight = hasSecondList ? new() : openLeft;
        while (!left.IsDone || !right.IsDone)
        {
            bool isLeft = hasSecondList && (right.IsDone || (!left.IsDone && !right.Current.Start.IsBelow(left.Current.Start)));
            Item<TKey> item = (isLeft ? left : right).Take();
            foreach (ref readonly Item<TKey> earlier in (isLeft ? openRight : openLeft).Reaching(item.Start))
            {
                var shared = new Run(lane.Series, item.Start.Wide, (item.End.IsBelow(earlier.End) ? item.End : earlier.End).Wide);
                sink.WriteOverlap(lane, shared, lane.PieceOf(isLeft ? item : earlier), lane.PieceOf(isLeft ? earlier : item));
            }

            Cursor<TKey> partners = isLeft ? right : left;
            if (!partners.IsDone && !item.End.IsBelow(partners.Current.Start))
                (isLeft ? openLeft : openRight).Add(item);
        }
    }

    private sealed class OpenRanges<TKey>
        where TKey : unmanaged, IKey<TKey>
    {
        private Item<TKey>[] _items = new Item<TKey>[4];
        private int _count;

        [MethodImpl(Runtime.Inline)]
        public void Add(in Item<TKey> item)
        {
            if (_count == _items.Length)
                Array.Resize(ref _items, 2 * _count);
            _items[_count++] = item;
        }

        /// <summary>Closes the ranges that end before a key, and gives the rest.</summary>
        [MethodImpl(Runtime.Inline)]
        public ReadOnlySpan<Item<TKey>> Reaching(TKey key)
        {
            int kept = 0;
            for (int i = 0; i < _count; i++)
            {
                if (!_items[i].End.IsBelow(key))
                    _items[kept++] = _items[i];
            }

            return new ReadOnlySpan<Item<TKey>>(_items, 0, _count = kept);
        }
    }
}
