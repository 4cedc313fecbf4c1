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
        private readonly int _offset;
        private readonly int _shift;

        [MethodImpl(Runtime.Hot)]
        public Part(ReadOnlySpan<Run> runs, int offset)
        {
            (_runs, _offset) = (new Interval<TKey>[runs.Length], offset);
            for (int i = 0; i < runs.Length; i++)
                _runs[i] = new Interval<TKey>(default(TKey).From(runs[i].Start), default(TKey).From(runs[i].End));
            TKey lowest = _runs[0].Start, span = _runs[_runs.Length - 1].End.Minus(lowest);
            _shift = Math.Max(span.BitLength - Math.Min(Runtime.BitLength((ulong)runs.Length), 24), 0);
            _firstOf = new int[span.BitsFrom(_shift) + 2];
            for (int bucket = 0, run = 0; bucket < _firstOf.Length; bucket++)
            {
                while (run < _runs.Length - 1 && _runs[run].End.Minus(lowest).BitsFrom(_shift) < bucket)
                    run++;
                _firstOf[bucket] = run;
            }
        }

        [MethodImpl(Runtime.Hot)]
        public override int Find(ReadOnlySpan<Run> keys, Span<int> found)
        {
            (Interval<TKey>[] runs, int[] firstOf, Series series) = (_runs, _firstOf, keys[0].Series);
            TKey lowest = runs[0].Start, highest = runs[runs.Length - 1].End;
            int i = 0;
            for (; i < keys.Length && keys[i].Series == series; i++)
            {
                TKey start = default(TKey).From(keys[i].Start), end = default(TKey).From(keys[i].End);
                if (highest.IsBelow(start))
                {
                    found[i] = Outside;
                    continue;
                }

                // The first run that does not end before the key. Half the keys of a log may be inside, so nothing branches on that.
                int bucket = start.Or(lowest, Runtime.Bit(start.IsBelow(lowest))).Minus(lowest).BitsFrom(_shift), at = firstOf[bucket];
                for (int length = firstOf[bucket + 1] - at + 1; length > 4; length -= length >> 1)
                    at += -Runtime.Bit(runs[at + (length >> 1) - 1].End.IsBelow(start)) & (length >> 1);
                at += Runtime.Bit(runs[at].End.IsBelow(start));
                at += Runtime.Bit(runs[at].End.IsBelow(start));
                at += Runtime.Bit(runs[at].End.IsBelow(start));
                int isAfterStart = 1 - Runtime.Bit(start.IsBelow(runs[at].Start)), isInside = isAfterStart & (1 - Runtime.Bit(runs[at].End.IsBelow(end)));
                int touches = 1 - Runtime.Bit(end.IsBelow(runs[at].Start));
                found[i] = (-isInside & (at + _offset)) | ((isInside - 1) & (Outside - touches));
            }

            return i;
        }
    }
}
