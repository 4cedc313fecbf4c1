namespace Ranges;

/// <summary>A difference, and what was done about it. Immutable.</summary>
public sealed class PoolSyncResult : PoolDifference
{
    internal PoolSyncResult(PoolDifference found, string action)
        : base(found.Run, found.Status, found.Held, found.Uses)
    {
        Action = action;
    }

    /// <summary>Registered, Changed or Released, as in history; or None.</summary>
    public string Action { get; }

    private protected override IEnumerable<(string Name, object? Value)> Outcome() => [(nameof(Action), Action)];
}
