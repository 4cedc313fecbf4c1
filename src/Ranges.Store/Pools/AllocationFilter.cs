using System.Collections;
using Ranges.Sets;

namespace Ranges.Store.Pools;

/// <summary>Which allocations are meant. All that is set must hold.</summary>
internal sealed record AllocationFilter
{
    public IReadOnlyCollection<long>? Ids { get; init; }

    public string[]? Owners { get; init; }

    public string? Key { get; init; }

    /// <summary>Allocations that hold any of these values.</summary>
    public SetContent? Values { get; init; }

    public IDictionary? Attributes { get; init; }
}
