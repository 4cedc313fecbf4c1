namespace Ranges;

/// <summary>Which free block is taken.</summary>
public enum AllocationStrategy
{
    /// <summary>The lowest.</summary>
    First,

    /// <summary>The highest.</summary>
    Last,

    /// <summary>One from the smallest gap that is large enough, which keeps the large gaps whole.</summary>
    BestFit,

    /// <summary>The lowest above all that is used, so that gaps are never filled.</summary>
    AfterHighest,
}
