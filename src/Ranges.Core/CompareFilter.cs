namespace Ranges;

/// <summary>Which stretches Compare-RangeList reports.</summary>
public enum CompareFilter
{
    /// <summary>Those that some list covers.</summary>
    Covered,

    /// <summary>Also those that none covers.</summary>
    All,

    /// <summary>Those that every list covers.</summary>
    Common,

    /// <summary>Those that some lists cover and some do not.</summary>
    Different,
}
