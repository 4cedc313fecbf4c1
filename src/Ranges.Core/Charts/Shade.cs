namespace Ranges.Charts;

/// <summary>What a stretch of a bar holds. A stretch is full or free only if every value in it is.</summary>
internal enum Shade
{
    /// <summary>Not within the bounds.</summary>
    Outside,
    Free,
    Reserved,

    /// <summary>Released, and kept back for a while.</summary>
    Quarantined,

    /// <summary>Some values are used and some are not.</summary>
    Partial,
    Used,

    /// <summary>Some value is in several of the lists that share the bar.</summary>
    Shared,

    /// <summary>Some value is held twice within one list.</summary>
    Conflict,
}
