using System.Globalization;
using System.Numerics;
using Ranges.Charts;

namespace Ranges.Display;

/// <summary>Draws a pool's use over time as SVG, against what it can hold. A dashed line carries the recent rate on.</summary>
internal sealed class TrendPicture
{
    private const int Width = 520, Height = 150;
    private const int Left = 40, Right = Width - 8, Top = 8, Bottom = Height - 20;

    /// <summary>The room that a date below the axis takes.</summary>
    private const int DateWidth = 72;

    private readonly Trend _trend;
    private readonly int _today;
    private readonly double _daysAhead;
    private readonly double _highest;

    private TrendPicture(Trend trend)
    {
        (_trend, _today) = (trend, trend.Levels.Count - 1);
        _daysAhead = trend.FillsOn is { } day ? Math.Min((day - trend.Now).TotalDays, _today / 2.0) : 0;

        // A pool may once have held more than it can now, before values were reserved or taken out.
        _highest = (double)BigInteger.Max(BigInteger.Max(trend.Capacity, trend.Levels.Max(level => level.Used)), 1);
    }

    /// <summary>Empty if the history is no longer than a day.</summary>
    public static string Draw(Trend trend) => trend.Levels.Count < 2 ? "" : new TrendPicture(trend).Draw();

    private static string Text(double x, double y, string anchor, string text) =>
        $"<text x=\"{Round(x)}\" y=\"{Round(y)}\" text-anchor=\"{anchor}\">{text}</text>";

    private static string Line(double x1, double y1, double x2, double y2) =>
        $"<line x1=\"{Round(x1)}\" y1=\"{Round(y1)}\" x2=\"{Round(x2)}\" y2=\"{Round(y2)}\"/>";

    private static string Round(double number) => number.ToString("0.#", CultureInfo.InvariantCulture);

    private double X(double day) => Left + ((Right - Left) * day / (_today + _daysAhead));

    private double Y(double used) => Bottom - ((Bottom - Top) * Math.Max(used, 0) / _highest);

    private string Point(double day, double used) => $"{Round(X(day))},{Round(Y(used))}";

    private string Draw()
    {
        var levels = _trend.Levels;
        IEnumerable<int> corners = Enumerable.Range(0, levels.Count)
            .Where(day => day == 0 || day == _today || levels[day].Used != levels[day - 1].Used || levels[day].Used != levels[day + 1].Used);
        string points = string.Join(" ", corners.Select(day => Point(day, (double)levels[day].Used)));
        double used = (double)levels[_today].Used;
        string ahead = _daysAhead > 0
            ? $"<polyline class=\"ahead\" points=\"{Point(_today, used)} {Point(_today + _daysAhead, used + (_trend.PerDay!.Value * _daysAhead))}\"/>"
            : "";
        string summary =
            $"From {Views.Count(levels[0].Used)} used on {Views.Cell(levels[0].Day)} to {Views.Count(levels[_today].Used)} now";
        return $"<svg class=\"trend\" viewBox=\"0 0 {Width} {Height}\" role=\"img\" aria-label=\"{summary}\">"
            + $"<polygon points=\"{Point(0, 0)} {points} {Point(_today, 0)}\"/>\n{string.Concat(Shares().Concat(Dates()))}\n"
            + $"<polyline points=\"{points}\"/>{ahead}</svg>\n";
    }

    private IEnumerable<string> Shares()
    {
        foreach (int percent in new[] { 0, 50, 100 })
        {
            double y = Y((double)_trend.Capacity * percent / 100);
            if (percent == 0 || Bottom - y >= 14 * percent / 50)
                yield return Line(Left, y, Right, y) + Text(Left - 5, y + 4, "end", $"{percent}%");
        }
    }

    /// <summary>The first day, today, and the starts of the months between them for which there is room.</summary>
    private IEnumerable<string> Dates()
    {
        double today = X(_today), taken = Left + DateWidth;
        yield return Text(Left, Height - 4, "start", Views.Cell(_trend.Levels[0].Day));
        for (int day = 1; day < _today; day++)
        {
            DateTime date = _trend.Levels[day].Day;
            if (date.Day != 1 || X(day) - (DateWidth / 2) < taken || X(day) + DateWidth > today)
                continue;
            taken = X(day) + (DateWidth / 2);
            yield return Line(X(day), Bottom, X(day), Bottom + 4)
                + Text(X(day), Height - 4, "middle", date.ToString("yyyy-MM", CultureInfo.InvariantCulture));
        }

        yield return Line(today, Top, today, Bottom + 4) + Text(today, Height - 4, today > Right - 16 ? "end" : "middle", "now");
    }
}
