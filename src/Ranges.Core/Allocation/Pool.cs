using System.Collections;
using System.Numerics;
using Ranges.Sets;

namespace Ranges;

/// <summary>A pool as it was when it was read. Changing its sets does not change the store.</summary>
public sealed class Pool
{
    internal Pool(string name, string store, SetContent range, SetContent reserved, SetContent held, SetContent free)
    {
        (Name, Store, Held, Available) = (name, store, held, free);
        Range = new RangeSet(range);
        Reserved = new RangeSet(reserved);
        BigInteger used = held.Intersect(range).Size;
        Size = Amount.Box(range.Size);
        Used = Amount.Box(used);
        Free = Amount.Box(free.Size);
        PercentUsed = Measurement.Percent(used, used + free.Size);
        LargestFree = Measurement.Largest(free) is { } largest ? new Range(largest, Lists.Tag.Gap) : null;
    }

    public string Name { get; }

    public string Kind => Range.Kind;

    public RangeSet Range { get; }

    public RangeSet Reserved { get; }

    public ReusePolicy Reuse { get; internal init; }

    public object Size { get; }

    public object Used { get; }

    /// <summary>What can still be handed out.</summary>
    public object Free { get; }

    /// <summary>Of what is used or free; reserved and retired values do not count.</summary>
    public double PercentUsed { get; }

    public Range? LargestFree { get; }

    /// <summary>The declared fields, in the form that New-RangePool takes.</summary>
    public IDictionary? Attribute { get; internal init; }

    /// <summary>Where the pool is kept, with no password.</summary>
    public string Store { get; }

    internal SetContent Held { get; }

    internal SetContent Available { get; }

    /// <summary>Who held what when the pool was read. It asks the store, so it is called only when needed.</summary>
    internal Func<IReadOnlyList<Allocation>> ReadAllocations { get; init; } = () => [];

    public override string ToString() => Name;
}
