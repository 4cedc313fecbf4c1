using Ranges.Sets;

namespace Ranges;

/// <summary>How a reference set differs from another.</summary>
public sealed class SetComparison
{
    internal SetComparison(SetContent reference, SetContent difference)
    {
        Common = new RangeSet(reference.Intersect(difference));
        Added = new RangeSet(difference.Except(reference));
        Removed = new RangeSet(reference.Except(difference));
        Relation = SetAlgebra.Relate(!Removed.IsEmpty, !Added.IsEmpty, !Common.IsEmpty);
    }

    /// <summary>What the reference is to the other set.</summary>
    public SetRelation Relation { get; }

    public RangeSet Common { get; }

    /// <summary>Members that only the other set has.</summary>
    public RangeSet Added { get; }

    /// <summary>Members that only the reference has.</summary>
    public RangeSet Removed { get; }

    public override string ToString() => Relation.ToString();
}
