namespace Ranges;

/// <summary>When a pool hands out a value that has been released.</summary>
public enum ReusePolicy
{
    /// <summary>Only when nothing else is left.</summary>
    Last,

    Immediately,
    Never,
}
