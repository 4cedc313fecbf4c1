using Ranges.Charts;

namespace Ranges.Display;

/// <summary>The look of a report. Shades differ in pattern and lightness, so that they can be told apart in grey.</summary>
internal static class HtmlStyle
{
    public const string Sheet = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
        h1 { font-size: 1.6rem; margin-bottom: .2rem; } h2 { font-size: 1.2rem; margin: 2rem 0 .4rem; } h3 { font-size: .95rem; margin: 1rem 0 .3rem; }
        p { margin: .3rem 0; } p, td, .label, h1, h2 { overflow-wrap: anywhere; } h2 small { font-weight: normal; font-size: .95rem; }
        .chart { display: grid; grid-template-columns: fit-content(25%) 1fr auto; gap: .35rem .8rem; align-items: center; }
        .bar { display: block; width: 100%; height: 26px; outline: 1px solid #8c96a5; } .bar rect:hover { opacity: .7; }
        .axis { display: flex; justify-content: space-between; gap: 1rem; overflow-wrap: anywhere; }
        .axis, .note, .legend { color: #4a5463; font-size: .85rem; }
        .legend span { margin-right: 1.2rem; white-space: nowrap; }
        .legend svg { width: 22px; height: 14px; margin-right: .35rem; vertical-align: -2px; outline: 1px solid #8c96a5; }
        table { border-collapse: collapse; } th, td { text-align: left; padding: .2rem 1.2rem .2rem 0; border-bottom: 1px solid #e2e6ec; }
        th { font-size: .85rem; border-color: #8c96a5; } th:last-child, td:last-child { padding-right: 0; }
        .n { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; } time { white-space: nowrap; }
        .wide table, .pair table { width: 100%; } .wide { overflow-x: auto; } .wide td:first-child { min-width: 6rem; }
        .meter { margin-left: .3rem; width: 7rem; height: 11px; outline: 1px solid #8c96a5; fill: #24609e; }
        .high { color: #8c1616; } .high .meter { fill: #8c1616; }
        section { margin-top: 1.6rem; border-top: 1px solid #8c96a5; } section h2 { margin-top: .7rem; } section .bar { margin-top: .5rem; }
        section.child { margin-left: 1.5rem; border-top-style: dashed; }
        .pair { display: grid; grid-template-columns: 2fr 3fr; gap: 0 2.5rem; } .pair > div { min-width: 0; }
        .trend { width: 100%; font-size: 12px; fill: #4a5463; } .trend line { stroke: #c5ccd6; } .trend polygon { fill: #dce8f5; }
        .trend polyline { fill: none; stroke: #24609e; stroke-width: 2; } .trend .ahead { stroke: #8c1616; stroke-dasharray: 5 4; }
        @media screen and (max-width: 40rem) { .pair { display: block; } .meter { width: 2.5rem; } }
        @media print {
          body { font-size: 10pt; margin: 0; max-width: none; } .wide { overflow: visible; }
          section, tr, .chart { break-inside: avoid; } h2, h3, .legend { break-after: avoid; }
        }
        """;

    public static string Rule(Shade shade) => $".{shade} {{ fill: " + shade switch
    {
        Shade.Used => "#24609e",
        Shade.Free => "#f1f4f8",
        Shade.Outside => "none",
        _ => $"url(#{shade})",
    } + "; }";

    /// <summary>The SVG pattern that a shade's rule names; empty for a plain colour.</summary>
    public static string Pattern(Shade shade) => shade switch
    {
        Shade.Partial => Tile(shade, 4, "#d3e2f2", """<rect width="4" height="1.5" fill="#5b8fc4"/>"""),
        Shade.Shared => Tile(shade, 4, "#14706b", """<rect width="1" height="4" fill="#9fd8d2"/>"""),
        Shade.Reserved => Tile(shade, 5, "#d5d9df", """<circle cx="2.5" cy="2.5" r="1" fill="#566070"/>"""),
        Shade.Quarantined => Tile(shade, 6, "#fbeecb", """<path d="M0 0L6 6M6 0L0 6" stroke="#7a5a10" stroke-width=".8"/>"""),
        Shade.Conflict => Tile(shade, 6, "#f0a030", """<rect width="3" height="6" fill="#8c1616"/>""", " patternTransform=\"rotate(45)\""),
        _ => "",
    };

    private static string Tile(Shade shade, int size, string ground, string figure, string turn = "") =>
        $"<pattern id=\"{shade}\" width=\"{size}\" height=\"{size}\" patternUnits=\"userSpaceOnUse\"{turn}>"
        + $"<rect width=\"{size}\" height=\"{size}\" fill=\"{ground}\"/>{figure}</pattern>\n";
}
