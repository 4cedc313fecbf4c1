namespace Ranges.Sets;

/// <summary>Operations over any number of sets.</summary>
internal static class SetAlgebra
{
    public static SetContent Join(SetOperation operation, IReadOnlyList<SetContent> sets) => operation switch
    {
        _ when sets.Count == 0 => SetContent.Empty,
        SetOperation.Union => Union(sets, 0, sets.Count),
        SetOperation.Intersect => sets.Aggregate((a, b) => a.Intersect(b)),
        SetOperation.Except => sets.Count == 1 ? sets[0] : sets[0].Except(Union(sets, 1, sets.Count - 1)),
        _ => Join(SetOperation.Union, sets).Except(Join(SetOperation.Intersect, sets)),
    };

    /// <summary>The relation of a set to another, from whether each has members of its own and whether they share any.</summary>
    public static SetRelation Relate(bool firstHasOwn, bool secondHasOwn, bool share) => (firstHasOwn, secondHasOwn) switch
    {
        (false, false) => SetRelation.Equal,
        (false, true) => SetRelation.ProperSubset,
        (true, false) => SetRelation.ProperSuperset,
        _ => share ? SetRelation.Overlapping : SetRelation.Disjoint,
    };

    /// <summary>By halves, so that many sets cost n log n.</summary>
    private static SetContent Union(IReadOnlyList<SetContent> sets, int from, int count) =>
        count == 1 ? sets[from] : Union(sets, from, count / 2).Union(Union(sets, from + (count / 2), count - (count / 2)));
}
