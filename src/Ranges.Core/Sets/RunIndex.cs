using System.Runtime.CompilerServices;

namespace Ranges.Sets;

/// <summary>
/// Sorted, disjoint runs laid out for millions of lookups: flat arrays for each series, and a table by the top bits of
/// a key that leaves a search only a few of them. It is a copy, and costs time linear in the runs to make.
/// </summary>
internal sealed class RunIndex
{
    private readonly Dictionary<Series, Part> _parts = [];

    /// <param name="runs">Canonical runs in order.</param>
    public RunIndex(ReadOnlySpan<Run> runs)
    {
        for (int from = 0, to = 0; from < runs.Length; from = to)
        {
            while (to < runs.Length && runs[to].Series == runs[from].Series)
                to++;
            ReadOnlySpan<Run> own = runs.Slice(from, to - from);
            _parts.Add(own[0].Series, own[0].Series.IsWide ? new Part<Ordinal>(own, from) : new Part<Key64>(own, from));
        }
    }

    /// <summary>What is found for a key that has no member in any run.</summary>
    public static int Outside => -1;

    /// <summary>What is found for a key that lies partly inside.</summary>
    public static int Astride => -2;

    /// <summary>For each key, the index of the run that it lies wholly in, or else why there is none.</summary>
    public void Find(ReadOnlySpan<Run> keys, Span<int> found)
    {
        for (int at = 0; at < keys.Length;)
        {
            if (_parts.TryGetValue(keys[at].Series, out Part? part))
                at += part.Find(keys.Slice(at), found.Slice(at));
            else
                found[at++] = Outside;
        }
    }

    private abstract class Part
    {
        /// <summary>Returns how many of the first keys are of its series.</summary>
        public abstract int Find(ReadOnlySpan<Run> keys, Span<int> found);
    }

    private sealed class Part<TKey> : Part
        where TKey : unmanaged, IKey<TKey>
    {
        private readonly Interval<TKey>[] _runs;

        /// <summary>For each bucket of keys, the first run that does not end before it.</summary>
        private readonly int[] _firstOf;
        private readonly TKey _lowest;
        private readonly TKey _highest;
        private readonly int _offset;
        private readonly int _shift;

        [MethodImpl(Runtime.Hot)]
        public Part(ReadOnlySpan<Run> runs, int offset)
        {
            (_runs, _offset) = (new Interval<TKey>[runs.Length], offset);
            for (int i = 0; i < runs.Length; i++)
                _runs[i] = new Interval<TKey>(default(TKey).From(runs[i].Start), default(TKey).From(runs[i].End));
            (_lowest, _highest) = (_runs[0].Start, _runs[_runs.Length - 1].End);
            TKey span = _highest.Minus(_lowest);
            _shift = Math.Max(span.BitLength - Math.Min(Runtime.BitLength((ulong)runs.Length), 24), 0);
            _firstOf = new int[span.BitsFrom(_shift) + 2];
            for (int bucket = 0, run = 0; bucket < _firstOf.Length; bucket++)
            {
                while (run < _runs.Length - 1 && BucketOf(_runs[run].End) < bucket)
                    run++;
                _firstOf[bucket] = run;
            }
        }

        /// <summary>
        /// The time goes in waiting for memory. So each step is taken for all keys in a short loop, in which many loads
        /// are under way at once.
        /// </summary>
        [MethodImpl(Runtime.Hot)]
        public override int Find(ReadOnlySpan<Run> keys, Span<int> found)
        {
            (Interval<TKey>[] runs, int[] firstOf, Series series) = (_runs, _firstOf, keys[0].Series);
            int count = 0;
            for (; count < keys.Length && keys[count].Series == series; count++)
                found[count] = BucketOf(default(TKey).From(keys[count].Start));
            found = found.Slice(0, count);
            foreach (ref int at in found)
                at = firstOf[at];
            for (int i = 0; i < found.Length; i++)
                found[i] += Runtime.Bit(runs[found[i]].End.IsBelow(default(TKey).From(keys[i].Start)));

            for (int i = 0; i < found.Length; i++)
            {
                TKey start = default(TKey).From(keys[i].Start), end = default(TKey).From(keys[i].End);
                int at = found[i];
                if (at == runs.Length || runs[at].End.IsBelow(start))
                    at = Search(start, at);
                if (at == runs.Length)
                {
                    found[i] = Outside;
                    continue;
                }

                // Half the keys of a log may be inside, so nothing branches on that.
                int reachesOut = Runtime.Bit(start.IsBelow(runs[at].Start)) | Runtime.Bit(runs[at].End.IsBelow(end));
                int touches = 1 - Runtime.Bit(end.IsBelow(runs[at].Start));
                found[i] = ((reachesOut - 1) & (at + _offset)) | (-reachesOut & (Outside - touches));
            }

            return count;
        }

        /// <summary>A key beyond either end goes to the bucket at that end.</summary>
        [MethodImpl(Runtime.Inline)]
        private int BucketOf(TKey key) =>
            key.Or(_lowest, Runtime.Bit(key.IsBelow(_lowest))).Or(_highest, Runtime.Bit(_highest.IsBelow(key))).Minus(_lowest).BitsFrom(_shift);

        /// <summary>
        /// The first run from one in the key's bucket on that does not end before the key, or the number of runs.
        /// </summary>
        [MethodImpl(Runtime.Hot)]
        private int Search(TKey key, int at)
        {
            if (_highest.IsBelow(key))
                return _runs.Length;
            for (int length = _firstOf[BucketOf(key) + 1] - at + 1; length > 1; length -= length >> 1)
                at += -Runtime.Bit(_runs[at + (length >> 1) - 1].End.IsBelow(key)) & (length >> 1);
            return at;
        }
    }
}
