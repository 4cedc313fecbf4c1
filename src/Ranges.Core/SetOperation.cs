namespace Ranges;

/// <summary>What Join-RangeSet keeps.</summary>
public enum SetOperation
{
    /// <summary>What is in any set.</summary>
    Union,

    /// <summary>What is in every set.</summary>
    Intersect,

    /// <summary>What is in the first set and no other.</summary>
    Except,

    /// <summary>What is in some sets but not in all.</summary>
    SymmetricDifference,
}
