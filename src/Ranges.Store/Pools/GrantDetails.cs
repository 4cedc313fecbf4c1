using System.Collections;

namespace Ranges.Store.Pools;

/// <summary>What all blocks of one call share.</summary>
/// <param name="Attributes">The values of the pool's declared fields, not yet checked.</param>
/// <param name="DataJson">Any other data, as typed JSON.</param>
/// <param name="Key">Makes a repeated request return the same blocks.</param>
internal sealed record GrantDetails(IDictionary? Attributes, string? DataJson, string? Key = null);
