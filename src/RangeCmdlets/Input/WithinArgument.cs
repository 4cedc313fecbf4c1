namespace Ranges.Input;

/// <summary>Reads -Within for the cmdlets that take -WithinGroupBy.</summary>
internal static class WithinArgument
{
    /// <summary>Null if there are no bounds.</summary>
    public static WithinBounds? Read(RangeInput input, object? within, object? withinGroupBy, bool leavesOutHeld = false)
    {
        (string, object? Value)? given = input.Given("Within", within);
        Column? groupBy = Options.Column(withinGroupBy, "-WithinGroupBy");
        if (groupBy is not null && given is null)
            throw Options.Invalid("-WithinGroupBy has no bounds to group.", "Give their rows in -Within.");
        if (groupBy is not null && input.Columns.Group is null)
        {
            throw Options.Invalid(
                "-WithinGroupBy has no groups to match.",
                "Give -GroupBy too, with the column of the input that has the same values.");
        }

        if (given is not var (_, bounds))
            return null;
        if (groupBy is null)
        {
            BoundsReader.WarnOfGroups(
                input.Session,
                bounds,
                input.Columns.Group,
                "For bounds of its own, name their column in -WithinGroupBy.");
        }

        return new WithinBounds(input.Session, bounds, groupBy, leavesOutHeld);
    }

    /// <summary>A pool that is read as the values in use stands for its whole range, and so looks full.</summary>
    public static void WarnOfPool(RangeInput input, object? used, string advice)
    {
        if (!input.Columns.NamesRange && (ObjectModel.Current.Unwrap(used) is Pool || Deserialized.Is(used, typeof(Pool))))
            input.Session.WarnOnce("PoolAsRanges", $"A pool was read as its whole range, so all of it counts as used. {advice}");
        else if (ObjectModel.Current.Unwrap(used) is object[] and [var first, ..])
            WarnOfPool(input, first, advice);
    }
}
