using System.Numerics;
using Ranges.Sets;

namespace Ranges.Charts;

/// <summary>Bars over one axis, which is a stretch of one series.</summary>
internal sealed record Chart(Run Axis, IReadOnlyList<Bar> Bars)
{
    public const int MostBars = 20;
    public const int MostCharts = 12;

    /// <summary>
    /// One chart for each series, in order. Several lists get a last bar for all together if that is asked for.
    /// </summary>
    /// <param name="lists">The lists. Those beyond <see cref="MostBars"/> share a bar.</param>
    /// <param name="within">The values to show, or null for those from the lowest to the highest.</param>
    /// <param name="addTotal">Whether to add the bar for all lists together.</param>
    /// <param name="omitted">The number of series beyond <see cref="MostCharts"/>.</param>
    public static List<Chart> Of(IReadOnlyList<ChartList> lists, SetContent? within, bool addTotal, out int omitted)
    {
        List<Run> all =
        [
            .. lists.SelectMany(list => list.Claims.Select(claim => claim.Run).Concat(list.Bounds?.CanonicalRuns() ?? [])),
            .. within?.CanonicalRuns() ?? [],
        ];
        ISeriesLayout? layout =
            all.Aggregate((RangeKind?)null, (kind, run) => KindCatalog.Unify(kind, run.Series.Kind))?.CreateLayout();
        foreach (Run run in layout is null ? [] : all.Concat(lists.SelectMany(list => list.KeptBack)))
            layout!.Observe(run);

        var claims = lists
            .Select(list => list.Claims
                .SelectMany(claim => Project(claim.Run).Select(run => claim with { Run = run }))
                .ToLookup(claim => claim.Run.Series))
            .ToList();
        List<Run> axes = [.. (within?.CanonicalRuns() ?? all).SelectMany(Project).GroupBy(run => run.Series).OrderBy(series => series.Key)
            .Select(series => new Run(series.Key, series.Min(run => run.Start), series.Max(run => run.End)))];
        omitted = Math.Max(axes.Count - MostCharts, 0);
        return [.. axes.Take(MostCharts).Select(Draw)];

        IEnumerable<Run> Project(Run run)
        {
            if (layout is null)
                return [run];
            var projected = new RunList();
            layout.Project(run, projected);
            return projected.ToArray();
        }

        SeriesSet SetOf(Series series, IEnumerable<Run>? runs)
        {
            var set = SeriesSet.Create(series);
            foreach (Run run in runs?.Where(run => run.Series.Equals(series)) ?? [])
                set.Add(run.Start, run.End);
            return set;
        }

        Chart Draw(Run axis)
        {
            Series series = axis.Series;
            SeriesSet bounds = SetOf(series, within?.CanonicalRuns().SelectMany(Project) ?? [axis]), none = SetOf(series, null);
            int own = lists.Count > MostBars ? MostBars - 1 : lists.Count;
            List<Bar> bars = [.. lists.Take(own).Select((list, index) => new Bar(
                list.Label,
                claims[index][series],
                list.Bounds is null ? bounds : bounds.Intersect(SetOf(series, list.Bounds.CanonicalRuns().SelectMany(Project))),
                SetOf(series, list.Reserved?.CanonicalRuns().SelectMany(Project)))
            {
                Quarantined = SetOf(series, list.Quarantined?.CanonicalRuns().SelectMany(Project)),
            })];
            if (own < lists.Count)
                bars.Add(new Bar($"({Quote.Count(lists.Count - own)} more)", Together(own), bounds, none));
            if (addTotal && lists.Count > 1)
                bars.Add(new Bar("(all)", Together(0), bounds, none) { IsTotal = true });
            return new Chart(axis, bars);

            IEnumerable<Claim> Together(int from) =>
                claims.Skip(from).SelectMany((list, index) => list[series].Select(
                    claim => claim with { Owner = NameIn(claim.Owner, lists[from + index].Label), List = index }));
        }
    }

    /// <summary>
    /// A few values to mark within the axis: round numbers, the starts of subnets, or else even steps from its start.
    /// </summary>
    public IEnumerable<Run> Ticks()
    {
        BigInteger size = Axis.Size, start = Axis.Start.Big, step = RoundStep(6);
        BigInteger first = Axis.StartValue switch { long number => number, Address => start, _ => BigInteger.Zero };
        for (BigInteger offset = step - (((first % step) + step) % step); offset < size - 1; offset += step)
            yield return Run.Checked(Axis.Series, start + offset, start + offset);
    }

    /// <summary>
    /// Cuts the axis into at most so many stretches of a round size, so that blocks of a round size get sharp edges.
    /// </summary>
    public Run[] Cut(int most)
    {
        BigInteger size = Axis.Size, start = Axis.Start.Big, step = RoundStep(most);
        return [.. Enumerable.Range(0, (int)((size + step - 1) / step))
            .Select(index => Run.Checked(Axis.Series, start + (step * index), start + BigInteger.Min(step * (index + 1), size) - 1))];
    }

    private static string NameIn(string? owner, string list) => owner is null || owner == list ? list : $"{owner} ({list})";

    /// <summary>
    /// The smallest round size of which so many cover the axis: a power of two for addresses, else 1, 2, 5, 10 and so
    /// on.
    /// </summary>
    private BigInteger RoundStep(int count)
    {
        bool isBinary = Axis.StartValue is Address;
        BigInteger size = Axis.Size, step = 1;
        for (int turn = 0; step * count < size; turn++)
            step = isBinary || turn % 3 != 1 ? step * 2 : step * 5 / 2;
        return step;
    }
}
