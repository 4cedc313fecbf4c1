namespace Ranges.Kinds;

/// <summary>Chooses the series in which one call's ranges line up best. Observe every run before projecting any.</summary>
internal interface ISeriesLayout
{
    void Observe(in Run run);

    /// <summary>Replaces the list's content with the same members, in the chosen series.</summary>
    void Project(in Run run, RunList into);
}
