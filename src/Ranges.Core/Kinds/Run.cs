using System.Numerics;

namespace Ranges.Kinds;

/// <summary>The members of one series from Start to End, both included. Never empty, except as the default value.</summary>
internal readonly record struct Run(Series Series, Ordinal Start, Ordinal End) : IComparable<Run>
{
    public Run(Series series, Ordinal only)
        : this(series, only, only)
    {
    }

    public BigInteger Size => (End - Start).Big + 1;

    /// <summary>The size as scripts see it.</summary>
    public object BoxedSize => End - Start < long.MaxValue ? (long)(End - Start).Low + 1 : Amount.Box(Size);

    public object StartValue => Series.ValueAt(Start);

    public object EndValue => Series.ValueAt(End);

    /// <summary>Makes a run from computed ends, or refuses those beyond the kind's limits.</summary>
    public static Run Checked(Series series, BigInteger start, BigInteger end)
    {
        if (start.Sign >= 0 && end <= series.Last.Big)
            return new Run(series, Ordinal.FromBig(start), Ordinal.FromBig(end));
        throw new RangeException(
            ErrorId.LimitExceeded,
            $"The range would reach beyond {Quote.Of(series.TextAt(start.Sign < 0 ? default : series.Last))}, where its kind ends.",
            "Use a smaller size or distance.");
    }

    public IEnumerable<object> Members()
    {
        for (Ordinal at = Start; ; at = at.Next())
        {
            yield return Series.ValueAt(at);
            if (at == End)
                yield break;
        }
    }

    public int CompareTo(Run other)
    {
        int order = ReferenceEquals(Series, other.Series) ? 0 : Series.CompareTo(other.Series);
        return order != 0 ? order : Start != other.Start ? Start.CompareTo(other.Start) : End.CompareTo(other.End);
    }

    public override string ToString() => RangeText.Of(Series.Kind, [this]);
}
