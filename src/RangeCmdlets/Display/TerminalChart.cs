using System.Globalization;
using Ranges.Charts;

namespace Ranges.Display;

/// <summary>Draws charts as lines of text.</summary>
internal sealed class TerminalChart(TerminalStyle style)
{
    private const int PercentWidth = 7;

    private readonly SortedSet<Shade> _shades = [];

    public static string Describe(Shade shade) => shade switch
    {
        Shade.Partial => "partly used",
        Shade.Quarantined => "in quarantine",
        Shade.Shared => "in several lists",
        Shade.Conflict => "held twice",
        _ => shade.ToString().ToLowerInvariant(),
    };

    public static string Percent(double percent) => percent.ToString("0.##", CultureInfo.InvariantCulture) + "%";

    public IEnumerable<string> Lines(List<Chart> charts, int omitted, string? title)
    {
        if (title is not null)
            yield return Fit(Quote.Printable(title), style.Width);
        int labelWidth = Math.Min(
            charts.SelectMany(chart => chart.Bars).Select(bar => TerminalStyle.Measure(Quote.Printable(bar.Label))).DefaultIfEmpty().Max(),
            style.Width / 4);
        foreach (string line in charts.SelectMany(chart => Draw(chart, labelWidth)))
            yield return line;
        if (omitted > 0)
            yield return Fit($"({Quote.Count(omitted)} more series; choose with -Within)", style.Width);

        string legend = "";
        int used = 0;
        foreach (Shade shade in _shades.Reverse().Where(shade => shade != Shade.Outside))
        {
            if (used > 0 && used + Describe(shade).Length + 2 > style.Width)
            {
                yield return legend.TrimEnd();
                (legend, used) = ("", 0);
            }

            (legend, used) = ($"{legend}{style.Paint(shade, 1)} {Describe(shade)}   ", used + Describe(shade).Length + 5);
        }

        yield return charts.Count == 0 ? "(no ranges)" : legend.TrimEnd();
    }

    private static string Fit(string text, int width)
    {
        if (TerminalStyle.Measure(text) <= width)
            return text;
        text = text.Substring(0, Math.Min(text.Length, width));
        while (text.Length > 0 && (TerminalStyle.Measure(text) > width - 2 || char.IsHighSurrogate(text[text.Length - 1])))
            text = text.Substring(0, text.Length - 1);
        return text + "..";
    }

    /// <summary>The two ends of the axis, and values between them where there is room.</summary>
    private static IEnumerable<string> Axis(Chart chart, Run[] stretches, int length)
    {
        int room = length + PercentWidth;
        string first = Views.Cell(stretches[0].StartValue), last = Views.Cell(stretches[stretches.Length - 1].EndValue);
        if (first.Length + last.Length + 1 > length)
        {
            return first == last ? [Fit(first, room)]
                : first.Length + last.Length + 4 <= room ? [$"{first} to {last}"]
                : [Fit(first, room), Fit("to " + last, room)];
        }
        string line = first;
        foreach (Run value in chart.Ticks())
        {
            int column = Array.FindIndex(stretches, stretch => stretch.End >= value.Start) * length / stretches.Length;
            string tick = "^" + Views.Cell(value.StartValue);
            if (line.Length + 2 <= column && column + tick.Length + 2 + last.Length <= length)
                line = line.PadRight(column) + tick;
        }

        return [line.PadRight(length - last.Length) + last];
    }

    private IEnumerable<string> Draw(Chart chart, int labelWidth)
    {
        int room = style.Width - labelWidth - PercentWidth - 3;
        Run[] stretches = chart.Cut(room);
        Run[] columns =
            [.. Enumerable.Range(0, room).Select(column => stretches[(((column + 1) * stretches.Length) - 1) / room])];
        foreach (Bar bar in chart.Bars)
        {
            var runs = new List<(Shade Shade, int Count)>();
            foreach (Shade shade in columns.Select(stretch => bar.ShadeOf(stretch)))
            {
                _shades.Add(shade);
                if (runs.Count == 0 || runs[runs.Count - 1].Shade != shade)
                    runs.Add((shade, 0));
                runs[runs.Count - 1] = (shade, runs[runs.Count - 1].Count + 1);
            }

            string label = Fit(Quote.Printable(bar.Label), labelWidth);
            yield return $"{label}{new string(' ', Math.Max(labelWidth - TerminalStyle.Measure(label), 0))} "
                + $"|{string.Concat(runs.Select(run => style.Paint(run.Shade, run.Count)))}|{Percent(bar.PercentUsed),PercentWidth}";
        }

        foreach (string line in Axis(chart, stretches, room))
            yield return new string(' ', labelWidth + 2) + line;
        yield return "";
    }
}
