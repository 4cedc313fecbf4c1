using System.Collections;

namespace Ranges.Allocating;

/// <summary>What a request or registration says besides its values.</summary>
internal sealed record Terms
{
    public string? Owner { get; init; }

    /// <summary>Makes a repeat return the same blocks.</summary>
    public string? Key { get; init; }

    /// <summary>The values of the pool's declared fields, not yet checked.</summary>
    public IDictionary? Attributes { get; init; }

    /// <summary>Any other data, as typed JSON.</summary>
    public string? DataJson { get; init; }

    public Expiry? Expires { get; init; }

    /// <summary>The block of a child pool, which needs none of its parent's required attributes.</summary>
    public bool IsForPool { get; init; }

    /// <summary>Where its row stood in the input, for errors; empty if it has none.</summary>
    public string Place { get; init; } = "";

    /// <summary>An error that names the row.</summary>
    public RangeException Blame(RangeException error) => Place.Length == 0 ? error : new(error.Id, $"{Place}: {error.Message}");
}
