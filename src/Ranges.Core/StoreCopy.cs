namespace Ranges;

/// <summary>What was copied from one store to another. Immutable.</summary>
public sealed class StoreCopy
{
    internal StoreCopy(string source, string destination) => (Source, Destination) = (source, destination);

    /// <summary>With no password, as is the destination.</summary>
    public string Source { get; }

    public string Destination { get; }

    /// <summary>The store format, which a copy keeps.</summary>
    public long Format { get; internal init; }

    /// <summary>The moment that the copy shows, by the source's clock, in local time.</summary>
    public DateTime Time { get; internal init; }

    public long Pools { get; internal init; }

    /// <summary>The stretches that were held.</summary>
    public long Holdings { get; internal init; }

    /// <summary>The grants, changes and releases on record.</summary>
    public long History { get; internal init; }

    public long SavedObjects { get; internal init; }

    /// <summary>What the store that was replaced held, and the copy does not.</summary>
    public IReadOnlyList<LostHolding> Lost { get; internal init; } = [];

    public override string ToString() => Destination;
}
