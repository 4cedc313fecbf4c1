namespace Ranges.Lists;

/// <summary>How a list is consolidated.</summary>
/// <param name="Mode">Which ranges become one.</param>
/// <param name="MaxGap">The largest hole that is bridged.</param>
/// <param name="KeepsMembers">Whether a merged range remembers the sources of its members.</param>
internal readonly record struct MergeRule(Consolidation Mode, Ordinal MaxGap = default, bool KeepsMembers = false)
{
    public static MergeRule Adjacent => default;
}
