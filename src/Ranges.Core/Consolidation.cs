namespace Ranges;

/// <summary>Which ranges of one list become one.</summary>
public enum Consolidation
{
    /// <summary>Those that overlap or touch.</summary>
    Adjacent,

    /// <summary>Those that share a value.</summary>
    Overlap,

    None,
}
