using System.Globalization;
using System.Net;
using System.Text;
using Ranges.Charts;

namespace Ranges.Display;

/// <summary>Writes charts as one page with no scripts and no links. Its size depends on the number of bars, not of ranges.</summary>
internal sealed class HtmlReport
{
    private const int Columns = 400;
    private const int OwnersShown = 4;
    private const int GapsShown = 25;

    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <style>
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
        h1 { font-size: 1.6rem; } h2 { font-size: 1.2rem; margin-top: 2.2rem; } h3 { font-size: 1rem; margin: 1.6rem 0 .3rem; }
        .chart { display: grid; grid-template-columns: fit-content(25%) 1fr auto; gap: .35rem .8rem; align-items: center; }
        .chart svg { width: 100%; height: 26px; outline: 1px solid #c5ccd6; } .chart rect:hover { opacity: .7; }
        .axis { display: flex; justify-content: space-between; gap: 1rem; } .axis, .note, .legend { color: #566070; font-size: .85rem; }
        .legend svg { width: 22px; height: 14px; margin: 0 .35rem 0 0; vertical-align: -2px; outline: 1px solid #c5ccd6; } .legend span { margin-right: 1.2rem; }
        .Used { fill: #24609e; } .Free { fill: #f1f4f8; } .Outside { fill: #fff; }
        .Shared { fill: url(#shared); } .Partial { fill: url(#partial); } .Conflict { fill: url(#conflict); } .Reserved { fill: url(#reserved); }
        table { border-collapse: collapse; } th, td { text-align: left; padding: .2rem 1.4rem .2rem 0; border-bottom: 1px solid #e2e6ec; }
        td, .label, h1, h2 { overflow-wrap: anywhere; } .n { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
        </style>
        """;

    private const string Patterns = """
        <svg width="0" height="0" style="position: absolute" aria-hidden="true"><defs>
        <pattern id="partial" width="4" height="4" patternUnits="userSpaceOnUse"><rect width="4" height="4" fill="#d3e2f2"/><rect width="4" height="1.5" fill="#5b8fc4"/></pattern>
        <pattern id="conflict" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="6" height="6" fill="#f0a030"/><rect width="3" height="6" fill="#8c1616"/></pattern>
        <pattern id="shared" width="4" height="4" patternUnits="userSpaceOnUse"><rect width="4" height="4" fill="#14706b"/><rect width="1" height="4" fill="#9fd8d2"/></pattern>
        <pattern id="reserved" width="5" height="5" patternUnits="userSpaceOnUse"><rect width="5" height="5" fill="#d5d9df"/><circle cx="2.5" cy="2.5" r="1" fill="#566070"/></pattern>
        </defs></svg>
        """;

    private readonly StringBuilder _page = new();

    public static string Render(List<Chart> charts, int omitted, string title)
    {
        var report = new HtmlReport();
        report.Add($"{Head}\n<title>{Escape(title)}</title>\n</head>\n<body>\n{Patterns}\n<h1>{Escape(title)}</h1>");
        report.Add(
            "<p class=\"legend\">"
            + $"{string.Concat(new[] { Shade.Used, Shade.Partial, Shade.Free, Shade.Reserved, Shade.Shared, Shade.Conflict }
                .Select(LegendEntry))}</p>");
        charts.ForEach(report.AddChart);
        if (omitted > 0 || charts.Count == 0)
            report.Add($"<p class=\"note\">{(omitted > 0 ? $"{Quote.Count(omitted)} more series are not shown." : "There are no ranges.")}</p>");
        report.Add("</body>\n</html>");
        return report._page.ToString();
    }

    private static string Escape(object? value) => WebUtility.HtmlEncode(Views.Cut(Views.Cell(value), 200));

    private static string LegendEntry(Shade shade) =>
        $"<span><svg><rect class=\"{shade}\" width=\"100%\" height=\"100%\"/></svg>{TerminalChart.Describe(shade)}</span>";

    private static string Share(int part, int whole) => (100.0 * part / whole).ToString("0.###", CultureInfo.InvariantCulture) + "%";

    private static string Number(System.Numerics.BigInteger count) => $"<td class=\"n\">{Views.Count(count)}</td>";

    private static string Tip(Bar bar, Run stretch, Shade shade, List<Claim> claims) => string.Join("&#10;", claims.Count == 0
        ? [TerminalChart.Describe(shade) + (shade == Shade.Free ? ": " + Escape(bar.Free.RunsFrom(stretch.Start).First()) : "")]
        : [
            TerminalChart.Describe(shade),
            .. claims.Take(OwnersShown).Select(claim => Escape(Views.Cut(claim.ToString(), 100))),
            .. claims.Count > OwnersShown ? ["and more"] : Array.Empty<string>(),
        ]);

    private static IEnumerable<string> Pairs(Bar bar, List<(Run Shared, Claim First, Claim Second)> pairs) =>
        pairs.Select(pair => $"<td>{Escape(bar.Label)}</td><td>{Escape(pair.Shared)}</td><td>{Escape(pair.First)}</td><td>{Escape(pair.Second)}</td>");

    private void Add(string line) => _page.Append(line).Append('\n');

    private void AddChart(Chart chart)
    {
        Add($"<h2>{Escape(chart.Axis.StartValue)} to {Escape(chart.Axis.EndValue)}</h2>\n<div class=\"chart\">");
        Run[] stretches = chart.Cut(Columns);
        foreach (Bar bar in chart.Bars)
            AddBar(bar, stretches);
        Add($"<div></div><div class=\"axis\"><span>{Escape(chart.Axis.StartValue)}</span>"
            + $"{(stretches.Length > 2 ? $"<span>{Escape(stretches[stretches.Length / 2].StartValue)}</span>" : "")}"
            + $"<span>{Escape(chart.Axis.EndValue)}</span></div>\n</div>");

        AddTable(
            "Use",
            "<th>List</th><th class=\"n\">Used</th><th class=\"n\">Free</th><th class=\"n\">Use</th>"
                + "<th class=\"n\">Gaps</th><th class=\"n\">Held twice</th>",
            chart.Bars.Select(bar =>
                $"<td>{Escape(bar.Label)}</td>{Number(bar.Used.Size)}{Number(bar.Free.Size)}"
                + $"<td class=\"n\">{TerminalChart.Percent(bar)}</td>{Number(bar.Free.Count)}{Number(bar.Conflicts.Size)}"));
        int each = Math.Max(GapsShown / Math.Max(chart.Bars.Count, 1), 3);
        AddTable(
            "Largest gaps",
            "<th>List</th><th>Start</th><th>End</th><th class=\"n\">Size</th>",
            chart.Bars.SelectMany(bar => bar.Free.RunsFrom(default).OrderByDescending(gap => gap.End - gap.Start).Take(each)
                .Select(gap => $"<td>{Escape(bar.Label)}</td><td>{Escape(gap.StartValue)}</td>"
                    + $"<td>{Escape(gap.EndValue)}</td>{Number(gap.Size)}")));
        AddTable(
            "First conflicts",
            "<th>List</th><th>Values</th><th>Held by</th><th>And by</th>",
            chart.Bars.Where(bar => !bar.IsTotal).SelectMany(bar => Pairs(bar, bar.FirstConflicts)));
        if (chart.Bars.Any(bar => bar.FirstShared.Count > 0))
        {
            AddTable(
                "First values in several lists",
                "<th>List</th><th>Values</th><th>In</th><th>And in</th>",
                chart.Bars.SelectMany(bar => Pairs(bar, bar.FirstShared)));
        }
    }

    /// <summary>Neighbouring stretches that would look and say the same are one rectangle.</summary>
    private void AddBar(Bar bar, Run[] stretches)
    {
        List<Claim>[] claims = bar.ClaimsIn(stretches, OwnersShown + 1);
        (Shade Shade, string Tip)[] cells = [.. stretches.Select((stretch, index) => bar.ShadeOf(stretch) is var shade
            ? (shade, Tip(bar, stretch, shade, claims[index]))
            : default)];
        Add($"<div class=\"label\">{Escape(bar.Label)}</div><svg role=\"img\" aria-label=\"{Escape(bar.Label)}\" shape-rendering=\"crispEdges\">");
        for (int start = 0, end = 0; start < cells.Length; start = end)
        {
            while (end < cells.Length && cells[end] == cells[start])
                end++;
            Add($"<rect class=\"{cells[start].Shade}\" x=\"{Share(start, cells.Length)}\" width=\"{Share(end - start, cells.Length)}\" "
                + $"height=\"100%\"><title>{cells[start].Tip}</title></rect>");
        }

        Add($"</svg><div class=\"n\">{TerminalChart.Percent(bar)}</div>");
    }

    private void AddTable(string heading, string header, IEnumerable<string> rows)
    {
        string body = string.Concat(rows.Select(row => $"<tr>{row}</tr>\n"));
        Add($"<h3>{heading}</h3>\n{(body.Length == 0 ? "<p class=\"note\">None.</p>" : $"<table>\n<tr>{header}</tr>\n{body}</table>")}");
    }
}
