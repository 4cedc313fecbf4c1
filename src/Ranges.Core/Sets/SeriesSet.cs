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

    public static SeriesSet Create(Series series) => series.IsWide ? new SeriesSet<Ordinal>(series) : new SeriesSet<Key64>(series);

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
}
