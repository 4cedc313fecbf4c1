using System.Collections;
using Ranges.Sets;

namespace Ranges.Store.Pools;

/// <summary>Which allocations are meant. All that is set must hold.</summary>
internal sealed record AllocationFilter
{
    public IReadOnlyCollection<long>? Ids { get; init; }

    public IReadOnlyCollection<string>? Owners { get; init; }

    public IReadOnlyCollection<string>? Keys { get; init; }

    /// <summary>Allocations that hold any of these values.</summary>
    public SetContent? Values { get; init; }

    public IDictionary? Attributes { get; init; }

    /// <summary>Allocations that lapse at or before this moment, in UTC.</summary>
    public DateTime? ExpiresBy { get; init; }
}
