using Ranges.Sets;

namespace Ranges.Store.Pools;

/// <summary>The part of a pool that a request keeps to.</summary>
/// <param name="Values">Its values.</param>
/// <param name="Edges">The network and broadcast addresses of what was written as CIDR.</param>
internal sealed record Scope(SetContent Values, SetContent Edges)
{
    public string Text { get; } = Values.ToString();
}
