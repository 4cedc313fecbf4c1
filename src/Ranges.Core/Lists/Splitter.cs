using System.Numerics;

namespace Ranges.Lists;

/// <summary>Cuts a run into pieces, lazily.</summary>
internal static class Splitter
{
    /// <summary>Pieces of one size, of which the last may be shorter.</summary>
    public static IEnumerable<Run> BySize(Run run, BigInteger size)
    {
        for (BigInteger start = run.Start.Big, last = run.End.Big; start <= last; start += size)
            yield return Run.Checked(run.Series, start, BigInteger.Min(start + size - 1, last));
    }

    /// <summary>Every whole window of a size, each a stride after the one before.</summary>
    public static IEnumerable<Run> Sliding(Run run, BigInteger size, BigInteger stride)
    {
        for (BigInteger start = run.Start.Big, last = run.End.Big; start + size - 1 <= last; start += stride)
            yield return Run.Checked(run.Series, start, start + size - 1);
    }

    /// <summary>Parts whose sizes differ by at most one, the larger first. A short run gives fewer.</summary>
    public static IEnumerable<Run> IntoParts(Run run, BigInteger count)
    {
        BigInteger size = BigInteger.DivRem(run.Size, count, out BigInteger larger), start = run.Start.Big;
        for (BigInteger part = 0; start <= run.End.Big; part++)
        {
            BigInteger next = start + size + (part < larger ? 1 : 0);
            yield return Run.Checked(run.Series, start, next - 1);
            start = next;
        }
    }

    /// <summary>Cuts at the borders of the subnets of a prefix length, so the first and last piece may be partial.</summary>
    public static IEnumerable<Run> IntoSubnets(Run run, int prefixLength)
    {
        Ordinal hosts = Ordinal.Mask(HostBits(run.Series, prefixLength));
        for (Ordinal start = run.Start; ; start = (start | hosts).Next())
        {
            yield return new Run(run.Series, start, Ordinal.Min(start | hosts, run.End));
            if ((start | hosts) >= run.End)
                yield break;
        }
    }

    public static int HostBits(Series series, int prefixLength)
    {
        if (series.AddressBits == 0)
        {
            throw new RangeException(
                ErrorId.KindMismatch,
                $"-PrefixLength is for IP addresses, not for the kind {series.Kind}.",
                "Use -Size.");
        }

        return prefixLength <= series.AddressBits
            ? series.AddressBits - prefixLength
            : throw new RangeException(ErrorId.InvalidArgument, $"IPv4 has no prefix length {prefixLength}.", "Give 32 or less.");
    }
}
