using Ranges.Lists;
using Ranges.Reading.Sinks;
using Ranges.Sets;

namespace Ranges.Reading;

/// <summary>What -Within says: one set of bounds for all groups or, with a column of its own to group by, one for each.</summary>
internal sealed class WithinBounds : IRowSink
{
    private readonly ReadSession _session;
    private readonly GroupedSetSink? _groups;
    private readonly bool _leavesOutHeld;

    /// <param name="session">The call's input.</param>
    /// <param name="argument">The bounds as they were given.</param>
    /// <param name="groupBy">The column that says whose bounds a row has, if any.</param>
    /// <param name="leavesOutHeld">Whether a pool stands only for what it could hand out now.</param>
    /// <param name="networks">See <see cref="ParseState.Networks"/>.</param>
    public WithinBounds(ReadSession session, object? argument, Column? groupBy, bool leavesOutHeld = false, List<Run>? networks = null)
    {
        (_session, _leavesOutHeld, All) = (session, leavesOutHeld, new SetSink(session));
        _groups = groupBy is null ? null : new GroupedSetSink(session);
        Pool[] pools = [.. Trees.Tree.ItemsOf(ObjectModel.Current.Unwrap(argument)).OfType<Pool>()];
        networks?.AddRange(pools.SelectMany(pool => pool.Edges.CanonicalRuns()));
        session.Offer(pools.FirstOrDefault()?.Range ?? argument);
        SourceOptions source =
            BoundsReader.SourceOf("-Within") with { Columns = new ColumnChoice { Group = groupBy }, Networks = networks };
        session.Open(source, this).ReadAll(argument);
        session.Within = All;
    }

    /// <summary>The bounds of all groups together.</summary>
    public SetSink All { get; }

    /// <summary>A pool stands for what it holds or could hand out, so its reserved values never look free.</summary>
    public void Accept(Row row, in ParsedRow parsed)
    {
        ParsedRow bounds = row.Original.Value is Pool pool
            ? new ParsedRow(new RunList(), parsed.Columns) { Group = parsed.Group, Set = SetOf(pool) }
            : parsed;
        All.Accept(row, bounds);
        _groups?.Accept(row, bounds);
    }

    /// <summary>The bounds, once all input has been read. A group of the rows that has none gets a warning.</summary>
    public Bounds For(IEnumerable<object?> groupsOfRows)
    {
        if (_groups is null)
            return new Bounds(All.Content);
        var bounds = new Bounds(SetContent.Empty) { Groups = [.. _groups.Sets] };
        string[] unbounded = [.. groupsOfRows.Where(group => !bounds.Has(group)).Select(Quote.Invariant)];
        if (unbounded.Length > 0)
        {
            string known = bounds.Groups.Count == 0
                ? "none"
                : Quote.List(bounds.Groups.Select(own => Quote.Invariant(own.Group)));
            _session.WarnOnce(
                "UnboundedGroups",
                $"-Within has no bounds for {Quote.List(unbounded)}, so those rows count as outside, and nothing there as free. Its groups are: {known}.");
        }

        return bounds;
    }

    private SetContent SetOf(Pool pool) =>
        _leavesOutHeld ? pool.Available.Except(pool.Held) : pool.Available.Union(pool.Held.Intersect(pool.Range.Snapshot()));
}
