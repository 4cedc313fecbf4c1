namespace Ranges;

/// <summary>How a pool and a list of what is in use disagree.</summary>
public enum PoolDifferenceStatus
{
    /// <summary>In use, but not held.</summary>
    Unregistered,

    /// <summary>Held, but not in use.</summary>
    Unused,

    OwnerDiffers,

    /// <summary>In use by more than one row.</summary>
    Duplicate,

    /// <summary>In use, but no value of the pool.</summary>
    Outside,
}
