using System.Collections;
using System.Numerics;
using Ranges.Allocating;
using Ranges.Blocks;
using Ranges.Sets;

namespace Ranges;

/// <summary>A pool as it was when it was read. Changing its sets does not change the store.</summary>
public sealed class Pool
{
    internal Pool(
        string name,
        IStoreOrigin origin,
        SetContent range,
        SetContent reserved,
        SetContent held,
        SetContent available,
        SetContent edges)
    {
        (Name, Origin, Held, Available, Edges) = (name, origin, held, available, edges);
        Range = new RangeSet(range);
        Reserved = new RangeSet(reserved);
        BigInteger used = held.Intersect(range).Size, free = available.Except(edges).Size;
        Size = Amount.Box(range.Size);
        Used = Amount.Box(used);
        Free = Amount.Box(free);
        PercentUsed = Amount.Percent(used, used + free);
        IEnumerable<Run> blocks = available.CanonicalRuns().Where(gap => gap.Start != gap.End || !edges.Contains(gap));
        LargestFree = BlockRequest.Largest(blocks) is { } largest ? Ranges.Range.Of(largest, Lists.Tag.Gap) : null;
    }

    public string Name { get; }

    public string Kind => Range.Kind;

    public RangeSet Range { get; }

    public RangeSet Reserved { get; }

    public ReusePolicy Reuse { get; internal init; }

    public object Size { get => Amount.ForReader(field); }

    public object Used { get => Amount.ForReader(field); }

    /// <summary>What can still be handed out one by one, so without network and broadcast addresses.</summary>
    public object Free { get => Amount.ForReader(field); }

    /// <summary>Of what is used or free; reserved, retired and quarantined values do not count.</summary>
    public double PercentUsed { get; }

    /// <summary>The largest block that one request could get.</summary>
    public Range? LargestFree { get; }

    /// <summary>The declared fields, in the form that New-RangePool takes.</summary>
    public IDictionary? Attribute { get; internal init; }

    /// <summary>Where the pool is kept, with no password.</summary>
    public string Store => Origin.Name;

    /// <summary>The name of the pool that its values are a block of, if any.</summary>
    public string? Parent { get; internal init; }

    /// <summary>How long a released or expired value is kept back; null if it is not.</summary>
    public TimeSpan? Quarantine { get; internal init; }

    /// <summary>How many values are kept back now. They are neither used nor free.</summary>
    public object Quarantined => Amount.ForReader(Amount.Box(InQuarantine.Size));

    internal SetContent InQuarantine { get; init; } = SetContent.Empty;

    internal IStoreOrigin Origin { get; }

    internal SetContent Held { get; }

    internal SetContent Available { get; }

    /// <summary>Network and broadcast addresses.</summary>
    internal SetContent Edges { get; }

    /// <summary>Who holds what now. It asks the store, so it is called only when needed.</summary>
    internal Func<IReadOnlyList<Allocation>> ReadAllocations { get; init; } = () => [];

    /// <summary>Calls back with each event in the pool's history. It asks the store too.</summary>
    internal Action<Action<Allocation>> ReadHistory { get; init; } = _ => { };

    /// <summary>When the pool was read, by the store's clock, in UTC.</summary>
    internal DateTime Time { get; init; }

    public override string ToString() => Name;
}
