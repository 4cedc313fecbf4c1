using System.Numerics;
using Ranges.Sets;

namespace Ranges.Store.Pools;

/// <summary>What New-RangePool asks for.</summary>
/// <param name="Name">The pool's name.</param>
/// <param name="Definition">Its range is empty where <see cref="Block"/> is to find it.</param>
internal sealed record PoolPlan(string Name, PoolDefinition Definition)
{
    public string? Parent { get; init; }

    /// <summary>The one block to take from the parent.</summary>
    public BlockRequest? Block { get; init; }

    /// <summary>Allocations among the range that are networks. Release 1.0 made pools of those without their edges.</summary>
    public IReadOnlyList<Run> Networks { get; init; } = [];

    /// <summary>How many of the first usable values to reserve: of each network, or else of the pool.</summary>
    public BigInteger ReserveFirst { get; init; }

    public bool AllowOverlap { get; init; }

    /// <summary>An IPv4 network with room for hosts between its ends.</summary>
    public static bool IsNetwork(Run run) =>
        run.Series.AddressBits == 32 && run.Size >= 4 && run.Size.IsPowerOfTwo && (run.Start.Big % run.Size).IsZero;

    /// <summary>Whether an allocation has the shape of a network, and is not known to have been asked for by -Size.</summary>
    public static bool IsNetwork(Allocation block) => IsNetwork(block.Run)
        && (block.Record.RequestJson is not { } json || KeyArguments.FromJson(json) is { PrefixLength: not null } or { Size: null });

    /// <summary>The plan with the block that was found for it.</summary>
    public PoolPlan On(Run block) => this with
    {
        Definition = Definition with { Range = SetContent.Of(block) },
        Networks = Block!.PrefixLength is not null && IsNetwork(block) ? [block] : [],
    };

    public PoolDefinition Finish()
    {
        SetContent edges = Definition.Edges.Union(BlockRequest.EdgesOf(Networks));
        var first = new List<Run>();
        BigInteger left = ReserveFirst;
        foreach (Run hosts in Definition.Range.Except(edges).CanonicalRuns())
        {
            if (hosts.Start != default && edges.Contains(new Run(hosts.Series, hosts.Start.Previous())))
                left = ReserveFirst;
            if (left > 0)
                first.Add(hosts with { End = hosts.Start + Ordinal.FromBig(BigInteger.Min(left, hosts.Size) - 1) });
            left -= hosts.Size;
        }

        return Definition with { Edges = edges, Reserved = Definition.Reserved.Union(SetContent.Of(first)) };
    }
}
