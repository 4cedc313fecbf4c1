using System.Numerics;
using Ranges.Lists;
using Ranges.Sets;

namespace Ranges.Blocks;

/// <summary>
/// What is wanted: a number of blocks of one size. It finds them in gaps by arithmetic, never member by member.
/// </summary>
internal sealed record BlockRequest(int Count, BigInteger Size, BigInteger Align, int? PrefixLength, AllocationStrategy Strategy)
{
    public const int MostBlocks = 1_000_000;

    /// <summary>Single hosts leave out the network and broadcast addresses of networks that were written as CIDR.</summary>
    public bool WantsSingleHosts => PrefixLength is null ? Size.IsOne : PrefixLength == 32;

    /// <summary>The first and last address of each network.</summary>
    public static SetContent EdgesOf(IEnumerable<Run> networks) =>
        SetContent.Of(
            networks.SelectMany(network => new Run[] { new(network.Series, network.Start), new(network.Series, network.End) }));

    /// <summary>The first of the largest gaps.</summary>
    public static Run? Largest(IEnumerable<Run> gaps) =>
        gaps.Aggregate(
            (Run?)null,
            (best, gap) => best is { } other && other.End - other.Start >= gap.End - gap.Start ? best : gap);

    /// <summary>The size of a block in the narrowest of some series that could hold one.</summary>
    public BigInteger SmallestSize(IEnumerable<Series> series) => PrefixLength is not { } prefix
        ? Size
        : BigInteger.One << Splitter.HostBits(
            series.OrderBy(one => one.AddressBits < prefix).ThenBy(one => one.AddressBits).First(), prefix);

    /// <summary>Takes blocks from gaps, which come in the strategy's order, until the list has them all.</summary>
    public void TakeFrom(IEnumerable<Run> gaps, List<Run> blocks)
    {
        foreach (Run gap in gaps.Where(gap => PrefixLength is null || gap.Series.AddressBits >= PrefixLength))
        {
            BigInteger size = SmallestSize([gap.Series]), align = PrefixLength is null ? Align : size;
            BigInteger first = gap.Start.Big, last = gap.End.Big - size + 1, zero = gap.Series.Origin.Big;
            BigInteger stride = (size + align - 1) / align * align;
            bool isDownward = Strategy == AllocationStrategy.Last;
            BigInteger start = isDownward ? last - Modulo(last - zero, align) : first + Modulo(zero - first, align);
            for (; blocks.Count < Count && start >= first && start <= last; start += isDownward ? -stride : stride)
                blocks.Add(Run.Checked(gap.Series, start, start + size - 1));
            if (blocks.Count == Count)
                return;
        }
    }

    /// <summary>The error for a shortfall, which says what is left.</summary>
    public RangeException Exhausted(string where, int found, IReadOnlyList<Run> gaps, string advice)
    {
        string block = PrefixLength is { } prefix ? $"/{prefix} block" : Size.IsOne ? "value" : "block";
        string wanted = $"{Quote.Count(Count)} {block}{(Count == 1 ? "" : "s")}{(PrefixLength is null && !Size.IsOne ? $" of {Quote.Count(Size)}" : "")}"
            + (Align.IsOne ? "" : $" aligned to {Quote.Count(Align)}")
            + (Strategy == AllocationStrategy.AfterHighest ? " above the highest in use" : "");
        BigInteger free = gaps.Aggregate(BigInteger.Zero, (sum, gap) => sum + gap.Size);
        string left = Largest(gaps) is { } largest
            ? $"{Quote.Count(free)} {(free.IsOne ? "value is" : "values are")} left, "
                + $"and the largest free block is {Quote.Of(largest)} ({Quote.Count(largest.Size)})."
            : "0 values are left.";
        return new RangeException(
            ErrorId.PoolExhausted,
            $"{where} has no room for {wanted}{(found > 0 ? $", only for {Quote.Count(found)}" : "")}. {left}",
            advice);
    }

    private static BigInteger Modulo(BigInteger value, BigInteger by) => ((value % by) + by) % by;
}
