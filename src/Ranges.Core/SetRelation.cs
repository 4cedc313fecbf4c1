namespace Ranges;

/// <summary>How one set stands to another. The empty set is a proper subset of every other set.</summary>
public enum SetRelation
{
    Equal,
    ProperSubset,
    ProperSuperset,
    Disjoint,
    Overlapping,
}
