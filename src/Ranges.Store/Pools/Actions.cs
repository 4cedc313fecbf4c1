namespace Ranges.Store.Pools;

/// <summary>What history calls each event. The words are part of the format.</summary>
internal static class Actions
{
    public const string Requested = nameof(Requested);
    public const string Registered = nameof(Registered);
    public const string Changed = nameof(Changed);
    public const string Released = nameof(Released);
    public const string Expired = nameof(Expired);
}
