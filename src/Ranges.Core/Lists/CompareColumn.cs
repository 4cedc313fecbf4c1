using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>Follows one list through a comparison. The ranges that cover the present place are in a heap by their ends.</summary>
internal sealed class CompareColumn<TKey>(Lane lane, Merger<TKey> ranges, Run extent) : ICompareColumn
    where TKey : unmanaged, IKey<TKey>
{
    private Covering[] _heap = new Covering[1];
    private int _count;
    private TKey _gapStart = default(TKey).From(extent.Start);

    public bool IsPresent => _count > 0;

    public long Version { get; private set; }

    /// <summary>Moves to a place, and lowers the end of the stretch to where this list next changes.</summary>
    [MethodImpl(Runtime.Hot)]
    public void MoveTo(TKey place, ref TKey end)
    {
        while (_count > 0 && _heap[0].Item.End.IsBelow(place))
        {
            Passed(_heap[0].Item.End);
            Pop();
        }

        for (; !ranges.IsDone && !place.IsBelow(ranges.Current.Start); ranges.Advance())
        {
            if (ranges.Current.End.IsBelow(place))
                Passed(ranges.Current.End);
            else
                Push(new Covering(ranges.Current, ranges.Members, ++Version));
        }

        if (_count > 0 && _heap[0].Item.End.IsBelow(end))
            end = _heap[0].Item.End;
        if (!ranges.IsDone && !end.IsBelow(ranges.Current.Start))
            end = ranges.Current.Start.Previous();
    }

    public IEnumerable<Piece> Pieces() => _count switch
    {
        0 => [new Piece(
            new Run(
                lane.Series, _gapStart.Wide, ranges.IsDone ? extent.End : Ordinal.Min(ranges.Current.Start.Previous().Wide, extent.End)),
            Tag.Gap)],
        1 => [lane.PieceOf(_heap[0].Item, _heap[0].Members)],
        _ => _heap.Take(_count).OrderBy(covering => covering.Order).Select(
            covering => lane.PieceOf(covering.Item, covering.Members)),
    };

    [MethodImpl(Runtime.Inline)]
    private void Passed(TKey end)
    {
        Version++;
        if (!end.IsBelow(_gapStart))
            _gapStart = end.Next();
    }

    [MethodImpl(Runtime.Inline)]
    private void Push(in Covering covering)
    {
        if (_count == _heap.Length)
            Array.Resize(ref _heap, 2 * _count);
        int at = _count++;
        for (; at > 0 && covering.Item.End.IsBelow(_heap[(at - 1) / 2].Item.End); at = (at - 1) / 2)
            _heap[at] = _heap[(at - 1) / 2];
        _heap[at] = covering;
    }

    [MethodImpl(Runtime.Inline)]
    private void Pop()
    {
        if (--_count == 0)
            return;
        Covering last = _heap[_count];
        int at = 0;
        for (int child = 1; child < _count; at = child, child = (2 * child) + 1)
        {
            if (child + 1 < _count && _heap[child + 1].Item.End.IsBelow(_heap[child].Item.End))
                child++;
            if (!_heap[child].Item.End.IsBelow(last.Item.End))
                break;
            _heap[at] = _heap[child];
        }

        _heap[at] = last;
    }

    private readonly record struct Covering(Item<TKey> Item, List<Tag>? Members, long Order);
}
