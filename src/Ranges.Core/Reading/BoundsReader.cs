using Ranges.Lists;
using Ranges.Reading.Sinks;

namespace Ranges.Reading;

/// <summary>Reads the arguments that say where to look, in the kind of the call that they belong to.</summary>
internal static class BoundsReader
{
    public static SetSink ReadSet(ReadSession session, string name, object? argument, List<Run>? networks = null)
    {
        var sink = new SetSink(session);
        session.Offer(argument);
        session.Open(new SourceOptions(name) { IsArgument = true, IsBounds = true, TakesEndExclusive = false, Networks = networks }, sink).ReadAll(argument);
        return sink;
    }

    /// <summary>Reads -Within. A pool stands for what it holds or could hand out, so its reserved values never look free.</summary>
    public static SetSink ReadWithin(ReadSession session, object? argument, Column? group, List<Run>? networks)
    {
        ObjectModel model = ObjectModel.Current;
        if (group is not null && model.Unwrap(argument) is object[] and [{ } first, _, ..]
            && (model.Unwrap(first) is Range { Group: not null } || model.TryGetProperty(first, group.Name, out _)))
        {
            session.WarnOnce(
                "GroupedBounds",
                "The rows in -Within have groups, but all of them bound every group. For bounds of its own, give each group a call.");
        }

        if (model.Unwrap(argument) is Pool pool)
        {
            argument = new RangeSet(pool.Available.Union(pool.Held.Intersect(pool.Range.Snapshot())));
            networks?.AddRange(pool.Edges.CanonicalRuns());
        }

        return session.Within = ReadSet(session, "-Within", argument, networks);
    }

    /// <summary>Reads two arguments as the start and end cells of one row, so that each is one value.</summary>
    public static void ReadEnds(
        ReadSession session, IRowSink sink, (string Name, object? Value) start, (string Name, object? Value)? end, bool endIsSize = false,
        bool isBounds = true)
    {
        var cells = new Dictionary<string, object?>();
        foreach (var (name, value) in end is null ? [start] : new[] { start, end.Value })
        {
            if (new Cell(ObjectModel.Current.Unwrap(value)).IsBlank)
                throw new RangeException(ErrorId.InvalidRange, $"{name} is blank or $null.", "Check the spelling of the variable.");
            cells.Add(name, value);
        }

        Column? second = end is null ? null : new Column(end.Value.Name);
        var columns = new ColumnChoice { Start = new Column(start.Name), End = endIsSize ? null : second, Size = endIsSize ? second : null };
        session.Open(new SourceOptions("") { IsArgument = true, IsBounds = true, TakesEndExclusive = !isBounds, Columns = columns }, sink).ReadAll(cells);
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
