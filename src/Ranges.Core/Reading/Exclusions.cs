using Ranges.Lists;
using Ranges.Reading.Sinks;
using Ranges.Reading.Trees;
using Ranges.Sets;

namespace Ranges.Reading;

/// <summary>What -Except takes out of ranges. A row of it that names a group applies to that group alone.</summary>
internal sealed class Exclusions
{
    private readonly GroupedSetSink _sink;
    private Bounds? _sets;

    /// <param name="session">The call's input.</param>
    /// <param name="argument">The ranges as they were given.</param>
    /// <param name="columns">Those of the input, which hold here too if these rows have them.</param>
    public Exclusions(ReadSession session, object? argument, ColumnChoice columns)
    {
        ObjectModel model = ObjectModel.Current;
        object? first = Tree.ItemsOf(model.Unwrap(argument)).FirstOrDefault();
        bool isRow = !ObjectRow.IsPlainValue(model.Unwrap(first));
        bool isAlike = isRow
            && (columns.IsComputed || ColumnFinder.Reaches(model.NamesOf(first!), columns) || HasNumbers(columns));
        Column? group = columns.Group switch
        {
            { Compute: null, Number: null } named => new Column(named.Name) { IsOptional = true },
            var other => isAlike ? other : null,
        };
        session.Offer(argument);
        ColumnChoice own = (isAlike ? columns : ColumnChoice.None) with { Group = group };
        session.Open(BoundsReader.SourceOf("-Except") with { Columns = own, TakesEndExclusive = true }, _sink = new GroupedSetSink(session))
            .ReadAll(argument);
    }

    /// <summary>What is left of a run: the run itself if nothing touches it.</summary>
    public IEnumerable<Run> From(Run run, object? group)
    {
        _sets ??= new Bounds(SetContent.Empty) { Groups = [.. _sink.Sets] };
        Run[] taken = [.. _sets.Of(null).Set.Clip(run), .. group is null ? [] : _sets.Of(group).Set.Clip(run)];
        return taken.Length == 0 ? [run] : SetContent.Of([run]).Except(SetContent.Of(taken)).Clip(run);
    }

    private static bool HasNumbers(ColumnChoice columns) => columns.RangeColumns.Any(column => column.Number is not null);
}
