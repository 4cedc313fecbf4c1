using System.Globalization;
using System.Net;
using System.Text;
using Ranges.Charts;

namespace Ranges.Display;

/// <summary>
/// A page under construction, with no scripts and no links. Its size depends on the number of bars, not of ranges.
/// </summary>
internal sealed class HtmlPage(string title)
{
    public const int Columns = 400;
    private const int OwnersShown = 4;

    private readonly StringBuilder _body = new();
    private readonly SortedSet<Shade> _shades = [];
    private int? _legendAt;

    public static string Escape(object? value) => WebUtility.HtmlEncode(Views.Cut(Views.Cell(value), 200));

    public static string Number(object count) => $"<td class=\"n\">{Views.Count(count)}</td>";

    /// <summary>The day of a moment in UTC, by the local clock.</summary>
    public static string Day(DateTime utc) =>
        $"<time>{utc.ToLocalTime().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)}</time>";

    /// <summary>A moment in UTC, by the local clock, whose offset the reader may not share.</summary>
    public static string Moment(DateTime utc) =>
        $"<time>{new DateTimeOffset(utc.Ticks, TimeSpan.Zero).ToLocalTime().ToString("yyyy-MM-dd HH:mm zzz", CultureInfo.InvariantCulture)}</time>";

    /// <summary>A table, or a word if it has no rows. A header that ends in a space stands over numbers.</summary>
    public static string Table(string[] headers, IEnumerable<string> rows)
    {
        string head = string.Concat(
            headers.Select(header => header is [.., ' '] ? $"<th class=\"n\">{header.Trim()}</th>" : $"<th>{header}</th>"));
        string body = string.Concat(rows.Select(row => $"<tr>{row}</tr>\n"));
        return body.Length == 0 ? Note("None.") : $"<table>\n<thead><tr>{head}</tr></thead>\n{body}</table>";
    }

    public static string Note(string html) => $"<p class=\"note\">{html}</p>";

    public static string Axis(Chart chart, Run[] stretches) =>
        $"<div class=\"axis\"><span>{Escape(chart.Axis.StartValue)}</span>"
        + (stretches.Length > 2 && stretches.Length % 2 == 0 ? $"<span>{Escape(stretches[stretches.Length / 2].StartValue)}</span>" : "")
        + $"<span>{Escape(chart.Axis.EndValue)}</span></div>";

    public void Add(string html) => _body.Append(html).Append('\n');

    /// <summary>
    /// Says where the legend is to stand, unless that has been said. It is written last, since it has only what was
    /// drawn.
    /// </summary>
    public void PlaceLegend() => _legendAt ??= _body.Length;

    /// <summary>Neighbouring stretches that would look and say the same are one rectangle.</summary>
    public void AddBar(Bar bar, Run[] stretches)
    {
        List<Claim>[] claims = bar.ClaimsIn(stretches, OwnersShown + 1);
        (Shade Shade, string Tip)[] cells = [.. stretches.Select((stretch, index) => bar.ShadeOf(stretch) is var shade
            ? (shade, Tip(bar, stretch, shade, claims[index]))
            : default)];
        Add($"<svg class=\"bar\" role=\"img\" aria-label=\"{Escape(bar.Label)}\" shape-rendering=\"crispEdges\">");
        for (int start = 0, end = 0; start < cells.Length; start = end)
        {
            while (end < cells.Length && cells[end] == cells[start])
                end++;
            _shades.Add(cells[start].Shade);

            // Sixty-fourths are exact in binary, so no hairline opens between neighbours.
            double left = Math.Round(6400.0 * start / cells.Length) / 64, right = Math.Round(6400.0 * end / cells.Length) / 64;
            Add($"<rect class=\"{cells[start].Shade}\" x=\"{Decimal(left)}%\" width=\"{Decimal(right - left)}%\" "
                + $"height=\"100%\"><title>{cells[start].Tip}</title></rect>");
        }

        Add("</svg>");
    }

    public override string ToString()
    {
        string legend = string.Join(" ", _shades.Reverse().Where(shade => shade != Shade.Outside).Select(shade =>
            $"<span><svg><rect class=\"{shade}\" width=\"100%\" height=\"100%\"/></svg>{TerminalChart.Describe(shade)}</span>"));
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            {HtmlStyle.Sheet}
            {string.Join(" ", _shades.Select(HtmlStyle.Rule))}
            </style>
            <title>{Escape(title)}</title>
            </head>
            <body>
            <svg width="0" height="0" style="position: absolute" aria-hidden="true"><defs>
            {string.Concat(_shades.Select(HtmlStyle.Pattern))}</defs></svg>
            <h1>{Escape(title)}</h1>
            {_body.ToString().Insert(_legendAt ?? 0, legend.Length == 0 ? "" : $"<p class=\"legend\">{legend}</p>\n")}</body>
            </html>

            """;
    }

    private static string Decimal(double number) => number.ToString("0.######", CultureInfo.InvariantCulture);

    private static string Tip(Bar bar, Run stretch, Shade shade, List<Claim> claims) => string.Join("&#10;", claims.Count == 0
        ? [TerminalChart.Describe(shade) + (shade == Shade.Free ? ": " + Escape(BlockText.Shown(bar.Free.RunsFrom(stretch.Start).First())) : "")]
        : [
            TerminalChart.Describe(shade),
            .. claims.Take(OwnersShown).Select(claim => Escape(Views.Cut(claim.ToString(), 100))),
            .. claims.Count > OwnersShown ? ["and more"] : Array.Empty<string>(),
        ]);
}
