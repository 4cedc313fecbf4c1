using System.Numerics;

namespace Ranges.Sets;

/// <summary>The members that a set has in one series, whatever the width of its key.</summary>
internal abstract class SeriesSet(Series series)
{
    public Series Series { get; } = series;

    public abstract int Count { get; }

    public abstract BigInteger Size { get; }

    public abstract Run First { get; }

    public abstract Run Last { get; }

    public static SeriesSet Create(Series series) =>
        series.IsWide ? new SeriesSet<Ordinal>(series) : new SeriesSet<Key64>(series);

    /// <summary>The set of one or more sorted runs of one series, which may overlap.</summary>
    public static SeriesSet Of(ReadOnlySpan<Run> sorted) => sorted[0].Series.IsWide ? Of<Ordinal>(sorted) : Of<Key64>(sorted);

    public abstract bool Contains(Ordinal start, Ordinal end);

    public abstract void Add(Ordinal start, Ordinal end);

    public abstract void Remove(Ordinal start, Ordinal end);

    /// <summary>The runs that end at or after an ordinal, whole and in order.</summary>
    public abstract IEnumerable<Run> RunsFrom(Ordinal start);

    /// <summary>How many members lie below an ordinal.</summary>
    public abstract BigInteger CountBelow(Ordinal ordinal);

    /// <summary>The member that has this many below it.</summary>
    public abstract Ordinal MemberAt(BigInteger index);

    /// <summary>A copy that shares this set's leaves until either changes.</summary>
    public abstract SeriesSet Clone();

    public abstract SeriesSet Union(SeriesSet other);

    public abstract SeriesSet Intersect(SeriesSet other);

    public abstract SeriesSet Complement();

    private static SeriesSet<TKey> Of<TKey>(ReadOnlySpan<Run> sorted)
        where TKey : unmanaged, IKey<TKey>
    {
        var leaves = new LeafWriter<TKey>();
        for (int at = 0; at < sorted.Length;)
        {
            var (_, start, end) = sorted[at++];
            for (; at < sorted.Length && (sorted[at].Start <= end || sorted[at].Start.Previous() == end); at++)
                end = Ordinal.Max(end, sorted[at].End);
            leaves.Add(default(TKey).From(start), default(TKey).From(end));
        }

        return new SeriesSet<TKey>(sorted[0].Series, leaves.Finish());
    }
}
