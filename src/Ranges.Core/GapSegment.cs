namespace Ranges;

/// <summary>What Get-Gapfiller reports besides the gaps.</summary>
public enum GapSegment
{
    /// <summary>Nothing.</summary>
    Gaps,

    /// <summary>The given ranges, clipped to the bounds.</summary>
    Needed,

    /// <summary>The given ranges that reach into the bounds, whole.</summary>
    All,
}
