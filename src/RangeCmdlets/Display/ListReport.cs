using Ranges.Charts;
using static Ranges.Display.HtmlPage;

namespace Ranges.Display;

/// <summary>The part of a report about lists on one axis: their use, gaps and conflicts.</summary>
internal sealed class ListReport(HtmlPage page)
{
    private const int GapsShown = 25;

    public void Add(List<Chart> charts, int omitted)
    {
        page.PlaceLegend();
        charts.ForEach(AddChart);
        if (omitted > 0 || charts.Count == 0)
            page.Add(Note(omitted > 0 ? $"{Quote.Count(omitted)} more series are not shown." : "There are no ranges."));
    }

    private static IEnumerable<string> Pairs(Bar bar, List<(Run Shared, Claim First, Claim Second)> pairs) => pairs.Select(pair =>
        $"<td>{Escape(bar.Label)}</td><td>{Escape(BlockText.Shown(pair.Shared))}</td><td>{Escape(pair.First)}</td><td>{Escape(pair.Second)}</td>");

    private void AddChart(Chart chart)
    {
        page.Add($"<h2>{Escape(chart.Axis.StartValue)} to {Escape(chart.Axis.EndValue)}</h2>\n<div class=\"chart\">");
        Run[] stretches = chart.Cut(Columns);
        foreach (Bar bar in chart.Bars)
        {
            page.Add($"<div class=\"label\">{Escape(bar.Label)}</div>");
            page.AddBar(bar, stretches);
            page.Add($"<div class=\"n\">{TerminalChart.Percent(bar.PercentUsed)}</div>");
        }

        page.Add($"<div></div>{Axis(chart, stretches)}\n</div>");
        AddTable("Use", ["List", "Used ", "Free ", "Use ", "Gaps ", "Held twice "], chart.Bars.Select(bar =>
            $"<td>{Escape(bar.Label)}</td>{Number(bar.Used.Size)}{Number(bar.Free.Size)}"
            + $"<td class=\"n\">{TerminalChart.Percent(bar.PercentUsed)}</td>{Number(bar.Free.Count)}{Number(bar.Conflicts.Size)}"));

        int each = Math.Max(GapsShown / Math.Max(chart.Bars.Count, 1), 3);
        AddTable("Largest gaps", ["List", "Start", "End", "Size "], chart.Bars.SelectMany(bar =>
            bar.Free.RunsFrom(default).OrderByDescending(gap => gap.End - gap.Start).Take(each)
                .Select(gap => $"<td>{Escape(bar.Label)}</td><td>{Escape(gap.StartValue)}</td><td>{Escape(gap.EndValue)}</td>{Number(gap.Size)}")));
        AddTable(
            "First conflicts",
            ["List", "Values", "Held by", "And by"],
            chart.Bars.Where(bar => !bar.IsTotal).SelectMany(bar => Pairs(bar, bar.FirstConflicts)));
        if (chart.Bars.Any(bar => bar.FirstShared.Count > 0))
        {
            AddTable(
                "First values in several lists",
                ["List", "Values", "In", "And in"],
                chart.Bars.SelectMany(bar => Pairs(bar, bar.FirstShared)));
        }
    }

    private void AddTable(string heading, string[] headers, IEnumerable<string> rows) =>
        page.Add($"<h3>{heading}</h3>\n{Table(headers, rows)}");
}
