namespace Ranges.Allocating;

/// <summary>
/// What a store says about an allocation besides its values. The blocks of one request share one. Times are in UTC.
/// </summary>
/// <param name="Pool">The name of its pool.</param>
/// <param name="Origin">Its store.</param>
/// <param name="ReadJson">Makes a value from the store's typed JSON.</param>
internal sealed record AllocationRecord(string Pool, IStoreOrigin Origin, Func<string?, object?> ReadJson)
{
    public string? Owner { get; init; }

    public string? Key { get; init; }

    /// <summary>When the action happened. Outside history, that is the grant.</summary>
    public DateTime Time { get; init; }

    public string Action { get; init; } = "";

    public string Actor { get; init; } = "";

    /// <summary>
    /// With the id, this tells an allocation from one that got the same id in another store, or after a restore.
    /// </summary>
    public DateTime Granted { get; init; }

    /// <summary>The id of its last change; 0 if it is as it was granted.</summary>
    public long Revision { get; init; }

    public DateTime? Revised { get; init; }

    public DateTime? Expires { get; init; }

    /// <summary>The fields that its pool declares.</summary>
    public IReadOnlyList<string> AttributeNames { get; init; } = [];

    public string? AttributesJson { get; init; }

    public string? DataJson { get; init; }

    /// <summary>The arguments that it was first asked for with, where they were kept.</summary>
    public string? RequestJson { get; init; }
}
