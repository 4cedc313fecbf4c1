using Ranges.Allocating;

namespace Ranges;

/// <summary>A stretch of values on which a pool and a list of what is in use disagree. Immutable.</summary>
public class PoolDifference : IExported
{
    private readonly Run _run;

    internal PoolDifference(in Run run, PoolDifferenceStatus status, Allocation? held, IReadOnlyList<Use> uses) =>
        (_run, Status, Held, Uses) = (run, status, held, uses);

    public object Start => _run.StartValue;

    public object End => _run.EndValue;

    public object Size => _run.BoxedSize;

    public string Text => ToString();

    public PoolDifferenceStatus Status { get; }

    public string? PoolOwner => Held?.Owner;

    /// <summary>The owner that the row names; for several rows, all that they name.</summary>
    public string? ActualOwner =>
        string.Join(", ", Uses.Select(use => use.Owner).OfType<string>()) is { Length: > 0 } owners ? owners : null;

    /// <summary>The row; an array where there are several; the allocation where there is none.</summary>
    public object? Data => Uses.Count switch { 0 => Held, 1 => Uses[0].Data, _ => Uses.Select(use => use.Data).ToArray() };

    Run IRanged.Run => _run;

    internal Run Run => _run;

    internal Allocation? Held { get; }

    internal IReadOnlyList<Use> Uses { get; }

    IEnumerable<(string Name, object? Value)> IExported.Fields() =>
    [
        (nameof(Status), Status.ToString()), (nameof(PoolOwner), PoolOwner), (nameof(ActualOwner), ActualOwner), .. Outcome(),
    ];

    public override string ToString() => _run.ToString();

    private protected virtual IEnumerable<(string Name, object? Value)> Outcome() => [];
}
