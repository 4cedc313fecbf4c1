using System.Numerics;
using Ranges.Sets;

namespace Ranges;

/// <summary>The size of a list and, where it was measured within bounds, how much of those it uses. Immutable.</summary>
public sealed class Measurement
{
    internal Measurement(SetContent set, SetContent? within, object? group)
    {
        Size = Amount.Box(set.Size);
        RangeCount = set.RangeCount;
        Minimum = set.Minimum;
        Maximum = set.Maximum;
        Group = group;
        if (within is null)
            return;

        SetContent gaps = within.Except(set);
        BigInteger total = within.Size, used = total - gaps.Size;
        Used = Amount.Box(used);
        Free = Amount.Box(total - used);
        PercentUsed = Amount.Percent(used, total);
        LargestGap = Largest(gaps) is { } gap ? Range.Of(gap, Lists.Tag.Gap, group) : null;
        Outside = Amount.Box(set.Size - used);
    }

    public object Size { get => Amount.ForReader(field); }

    public int RangeCount { get; }

    public object? Minimum { get; }

    public object? Maximum { get; }

    public object? Used { get => Amount.ForReader(field); }

    public object? Free { get => Amount.ForReader(field); }

    /// <summary>To two decimals; 100 only when nothing is free, and 0 only when nothing is used.</summary>
    public double? PercentUsed { get; }

    /// <summary>The first of the largest gaps; null if there is none.</summary>
    public Range? LargestGap { get; }

    /// <summary>The number of members that lie outside the bounds.</summary>
    public object? Outside { get => Amount.ForReader(field); }

    public object? Group { get; }

    internal static Run? Largest(SetContent set) =>
        set.Runs().Aggregate(
            (Run?)null,
            (best, run) => best is { } other && other.End - other.Start >= run.End - run.Start ? best : run);
}
