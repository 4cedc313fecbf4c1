using Ranges.Allocating;

namespace Ranges.Store.Pools;

/// <summary>One request: a call, or a row of one.</summary>
internal sealed record Ask(BlockRequest Blocks, Terms Terms);
