using System.Runtime.CompilerServices;

namespace Ranges.Maps;

/// <summary>
/// Disjoint segments in an immutable treap. A change builds a new tree in O(log n) and shares the rest, so readers
/// need no lock, and a comparer that throws halfway leaves the old tree whole.
/// </summary>
internal sealed class SegmentTree
{
    private static long s_seed;
    private readonly Comparison<Cut> _compare;
    private readonly Func<object, object, bool> _equal;
    private readonly Node? _root;

    public SegmentTree(Comparison<Cut> compare, Func<object, object, bool> equal) => (_compare, _equal) = (compare, equal);

    private SegmentTree(SegmentTree like, Node? root)
        : this(like._compare, like._equal) => _root = root;

    public int Count => _root?.Count ?? 0;

    public int Compare(Cut a, Cut b) => _compare(a, b);

    public bool AreEqual(object a, object b) => _equal(a, b);

    /// <summary>The last segment that starts at or before a cut, and the first that starts after it.</summary>
    public (Segment? Floor, Segment? Next) Around(Cut cut)
    {
        Segment? floor = null, next = null;
        for (Node? node = _root; node is not null;)
        {
            if (_compare(node.Segment.Start, cut) <= 0)
                (floor, node) = (node.Segment, node.Right);
            else
                (next, node) = (node.Segment, node.Left);
        }

        return (floor, next);
    }

    /// <summary>The segments that end after a cut, upwards; or those that start at or before it, downwards.</summary>
    public IEnumerable<Segment> Walk(Cut? from, bool descending = false)
    {
        var path = new Stack<Node>();
        for (Node? node = _root; node is not null || path.Count > 0;)
        {
            if (node is null)
            {
                node = path.Pop();
                from = null;
                yield return node.Segment;
            }
            else if (from is not { } cut
                || (descending ? _compare(node.Segment.Start, cut) <= 0 : _compare(node.Segment.End, cut) > 0))
            {
                path.Push(node);
                node = descending ? node.Right : node.Left;
                continue;
            }

            node = descending ? node.Left : node.Right;
        }
    }

    public IEnumerable<Segment> Overlapping(Segment stretch) =>
        Walk(stretch.Start).TakeWhile(segment => _compare(segment.Start, stretch.End) < 0);

    /// <summary>Overwrites a stretch, splits what it cuts through, and merges it with equal neighbours.</summary>
    public SegmentTree With(Segment added)
    {
        var (left, rest) = Split(_root, added.Start);
        var (covered, right) = Split(rest, added.End);
        Segment? before = Last(left), cutThrough = Last(covered) ?? before;
        if (cutThrough is not null && _compare(cutThrough.End, added.End) > 0)
            right = Join(Leaf(cutThrough with { Start = added.End }), right);

        int reach = before is null ? -1 : _compare(before.End, added.Start);
        if (reach >= 0 && added.Value is not null && _equal(before!.Value!, added.Value))
            (left, added) = (WithoutLast(left!), before with { End = added.End });
        else if (reach > 0)
            left = Join(WithoutLast(left!), Leaf(before! with { End = added.Start }));
        if (added.Value is null)
            return new SegmentTree(this, Join(left, right));

        if (First(right) is { } after && _compare(after.Start, added.End) == 0 && _equal(added.Value, after.Value!))
            (right, added) = (WithoutFirst(right!), added with { End = after.End });
        return new SegmentTree(this, Join(Join(left, Leaf(added)), right));
    }

    /// <summary>The tree of sorted, disjoint segments, in linear time. Equal neighbours are merged.</summary>
    [MethodImpl(Runtime.Hot)]
    public SegmentTree Of(Segment[] sorted)
    {
        int count = 0;
        foreach (Segment segment in sorted)
        {
            if (count > 0 && sorted[count - 1] is var last && _compare(last.End, segment.Start) == 0
                && _equal(last.Value!, segment.Value!))
            {
                sorted[count - 1] = last with { End = segment.End };
            }
            else
            {
                sorted[count++] = segment;
            }
        }

        return new SegmentTree(this, Balanced(sorted, 0, count));
    }

    /// <summary>All segments in order, at less cost than a walk.</summary>
    public Segment[] ToArray()
    {
        var all = new Segment[Count];
        Copy(_root, all, 0);
        return all;
    }

    [MethodImpl(Runtime.Hot)]
    private static void Copy(Node? node, Segment[] into, int at)
    {
        for (; node is not null; node = node.Right)
        {
            Copy(node.Left, into, at);
            at += node.Left?.Count ?? 0;
            into[at++] = node.Segment;
        }
    }

    /// <summary>
    /// Each node gets the priority that the highest of so many random ones would have, so that later changes keep the
    /// balance.
    /// </summary>
    [MethodImpl(Runtime.Hot)]
    private static Node? Balanced(Segment[] sorted, int from, int count) => count == 0 ? null : new Node(
        sorted[from + (count / 2)],
        (int)(int.MaxValue - (uint.MaxValue / (count + 1))),
        Balanced(sorted, from, count / 2),
        Balanced(sorted, from + (count / 2) + 1, (count - 1) / 2));

    private static Node Leaf(Segment segment)
    {
        ulong mixed = (ulong)Interlocked.Increment(ref s_seed) * 0x9E3779B97F4A7C15;
        return new Node(segment, (int)(((mixed ^ (mixed >> 29)) * 0xBF58476D1CE4E5B9) >> 32), null, null);
    }

    private static Segment? First(Node? node) => node?.Left is null ? node?.Segment : First(node.Left);

    private static Segment? Last(Node? node) => node?.Right is null ? node?.Segment : Last(node.Right);

    private static Node? WithoutFirst(Node node) =>
        node.Left is null ? node.Right : node.With(WithoutFirst(node.Left), node.Right);

    private static Node? WithoutLast(Node node) => node.Right is null ? node.Left : node.With(node.Left, WithoutLast(node.Right));

    private static Node? Join(Node? left, Node? right) =>
        left is null || right is null ? left ?? right
        : left.Priority > right.Priority ? left.With(left.Left, Join(left.Right, right))
        : right.With(Join(left, right.Left), right.Right);

    /// <summary>Parts the segments that start before a cut from the rest.</summary>
    private (Node? Before, Node? From) Split(Node? node, Cut cut)
    {
        if (node is null)
            return (null, null);
        bool isBefore = _compare(node.Segment.Start, cut) < 0;
        var (before, from) = Split(isBefore ? node.Right : node.Left, cut);
        return isBefore ? (node.With(node.Left, before), from) : (before, node.With(from, node.Right));
    }

    private sealed class Node(Segment segment, int priority, Node? left, Node? right)
    {
        public Segment Segment { get; } = segment;

        public int Priority { get; } = priority;

        public Node? Left { get; } = left;

        public Node? Right { get; } = right;

        public int Count { get; } = 1 + (left?.Count ?? 0) + (right?.Count ?? 0);

        public Node With(Node? newLeft, Node? newRight) =>
            newLeft == Left && newRight == Right ? this : new(Segment, Priority, newLeft, newRight);
    }
}
