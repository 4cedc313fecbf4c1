namespace Ranges;

/// <summary>The orders of Get-RangeItem. Ranges that tie keep the order they came in.</summary>
public enum RangeOrder
{
    /// <summary>By start, then by end.</summary>
    Presentation,

    /// <summary>By start, then the longest first.</summary>
    Consolidate,

    StartAscending,
    StartDescending,
    EndAscending,
    EndDescending,
}
