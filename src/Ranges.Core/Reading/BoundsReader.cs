using Ranges.Lists;
using Ranges.Reading.Sinks;

namespace Ranges.Reading;

/// <summary>Reads the arguments that say where to look, in the kind of the call that they belong to.</summary>
internal static class BoundsReader
{
    public static SourceOptions SourceOf(string name) =>
        new(name) { IsArgument = true, IsBounds = true, TakesEndExclusive = false };

    public static SetSink ReadSet(ReadSession session, string name, object? argument, List<Run>? networks = null)
    {
        var sink = new SetSink(session);
        session.Offer(argument);
        session.Open(SourceOf(name) with { Networks = networks }, sink).ReadAll(argument);
        return sink;
    }

    /// <summary>Reads -Within as the bounds of every group.</summary>
    public static SetSink ReadWithin(ReadSession session, object? argument, Column? group, List<Run>? networks)
    {
        WarnOfGroups(session, argument, group, "For bounds of its own, give each group a call.");
        return new WithinBounds(session, argument, groupBy: null, networks: networks).All;
    }

    /// <summary>Warns if bounds that are to hold for every group have the column that the rows are grouped by.</summary>
    public static void WarnOfGroups(ReadSession session, object? argument, Column? group, string advice)
    {
        ObjectModel model = ObjectModel.Current;
        if (group is not null && model.Unwrap(argument) is object[] and [{ } first, _, ..]
            && (model.Unwrap(first) is Range { Group: not null } || model.TryGetProperty(first, group.Name, out _)))
        {
            session.WarnOnce("GroupedBounds", $"The rows in -Within have groups, but all of them bound every group. {advice}");
        }
    }

    public static void ReadEnds(
        ReadSession session, IRowSink sink, (string Name, object? Value) start, (string Name, object? Value)? end, bool endIsSize = false,
        bool isBounds = true)
    {
        var (source, row) = RowOf(start, end, endIsSize, isBounds);
        session.Open(source, sink).ReadAll(row);
    }

    /// <summary>Makes two arguments the start and end cells of one row, so that each is read as one value.</summary>
    public static (SourceOptions Source, object Row) RowOf(
        (string Name, object? Value) start, (string Name, object? Value)? end, bool endIsSize, bool isBounds)
    {
        var cells = new Dictionary<string, object?>();
        foreach (var (name, value) in end is null ? [start] : new[] { start, end.Value })
        {
            if (new Cell(ObjectModel.Current.Unwrap(value)).IsBlank)
            {
                throw new RangeException(
                    ErrorId.InvalidRange, $"{name} is blank or $null.", "Check the spelling of the variable.");
            }

            cells.Add(name, value);
        }

        Column? second = end is null ? null : new Column(end.Value.Name);
        var columns = new ColumnChoice { Start = new Column(start.Name), End = endIsSize ? null : second, Size = endIsSize ? second : null };
        return (SourceOf("") with { TakesEndExclusive = !isBounds, Columns = columns }, cells);
    }

    /// <summary>The bounds from a lower value, an upper value or both, to be asked for once all input has been read.</summary>
    public static Func<Bounds?> ReadLimits(ReadSession session, (string, object?)? lower, (string, object?)? upper)
    {
        if ((lower ?? upper) is not { } first)
            return () => null;
        var sink = new SetSink(session);
        bool isOpenEnded = ItemParser.Infinity(Quote.Invariant(first.Item2).AsSpan().Trim()) == (lower is null ? 1 : -1);
        if (isOpenEnded && (lower is null || upper is null))
            sink = ReadSet(session, first.Item1, first.Item2);
        else
            ReadEnds(session, sink, first, lower is null ? null : upper);
        session.Within = sink;
        return () => new Bounds(sink.Content, IsLowerOnly: upper is null, IsUpperOnly: lower is null);
    }
}
