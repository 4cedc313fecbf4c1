using System.Globalization;
using System.Numerics;
using Ranges.Charts;
using Ranges.Objects;
using static Ranges.Display.HtmlPage;

namespace Ranges.Display;

/// <summary>
/// The part of a report about pools: a table of all, what expires soon, and then each pool with its holders and
/// history.
/// </summary>
internal sealed class PoolReport(HtmlPage page, IWorkMonitor monitor)
{
    private const int HighPercent = 80;
    private const int SoonDays = 30;
    private const int ExpiriesShown = 50;
    private const int HoldersShown = 5;
    private const int PoolsDrawn = 100;

    public void Add(IReadOnlyList<PoolPicture> pictures)
    {
        List<PoolPicture> pools = PoolPicture.InReportOrder(pictures);
        Dictionary<PoolPicture, Trend> trends = pools.ToDictionary(picture => picture, ReadTrend);
        string[] stores = [.. pools.Select(picture => picture.Pool.Store).Distinct()];
        page.Add(
            Note($"As of {Moment(pools.Max(picture => picture.Pool.Time))}, from {string.Join(" and ", stores.Select(Escape))}"));
        AddOverview(pools, trends);
        AddExpiries(pools);

        page.Add("<h2>Each pool</h2>");
        page.PlaceLegend();
        HashSet<PoolPicture> drawn = [.. pools.OrderByDescending(picture => picture.Pool.PercentUsed).Take(PoolsDrawn)];
        foreach (PoolPicture picture in pools.Where(drawn.Contains))
            AddPool(picture, trends[picture], namesStore: stores.Length > 1);
        if (pools.Count > PoolsDrawn)
        {
            page.Add(
                Note($"Only the {PoolsDrawn} fullest pools are drawn. The table at the top has all {Quote.Count(pools.Count)}."));
        }
    }

    private static string Outlook(PoolPicture picture, Trend trend) => trend switch
    {
        _ when picture.Free.IsZero => "full now",
        { FillsOn: { } day } => Day(day),
        { PerDay: null } => "too little history",
        { PerDay: > 0 } => $"not in {Trend.FurthestYears} years",
        _ => "not growing",
    };

    private static string Forecast(PoolPicture picture, Trend trend)
    {
        if (picture.Free.IsZero)
            return "Nothing is free.";
        if (trend.PerDay is not { } perDay)
            return $"There is too little history for a forecast, which needs {Trend.LeastDays} days, with changes on {Trend.LeastChanges} of them.";
        if (perDay <= 0)
            return $"Use has not grown in the last {trend.RateDays} days.";
        string rate = perDay >= 100
            ? Views.Count(new BigInteger(Math.Round(perDay)))
            : perDay.ToString("0.##", CultureInfo.InvariantCulture);
        return $"At the rate of the last {trend.RateDays} days, {rate} more a day, it "
            + (trend.FillsOn is { } day ? $"fills on <b>{Day(day)}</b>." : $"does not fill within {Trend.FurthestYears} years.");
    }

    private static string OverviewRow(PoolPicture picture, Trend trend)
    {
        Pool pool = picture.Pool;
        string indent = picture.Depth == 0
            ? "<td>"
            : $"<td style=\"padding-left: {Math.Min(picture.Depth, 8) - 1}.3rem\">&#9492; ";
        string percent = TerminalChart.Percent(pool.PercentUsed);
        bool isHigh = pool.PercentUsed >= HighPercent;
        return $"{indent}{Escape(picture.List.Label)}</td><td>{Escape(Views.Preview(pool.Range, 32))}</td>{Number(pool.Used)}{Number(pool.Free)}"
            + $"<td class=\"n{(isHigh ? " high" : "")}\">{(isHigh ? $"&#9650; <b>{percent}</b>" : percent)} "
            + $"<svg class=\"meter\" aria-hidden=\"true\"><rect width=\"{percent}\" height=\"100%\"/></svg></td><td>{Outlook(picture, trend)}</td>";
    }

    private static string Figures(Pool pool)
    {
        string?[] figures =
        [
            $"<b>{TerminalChart.Percent(pool.PercentUsed)}</b> in use: {Views.Count(pool.Used)} used",
            $"{Views.Count(pool.Free)} free",
            pool.InQuarantine.IsEmpty ? null : $"{Views.Count(pool.Quarantined)} in quarantine",
            $"{Views.Count(pool.Size)} in all",
        ];
        return string.Join(", ", figures.OfType<string>())
            + (pool.LargestFree is { } free ? $". Largest free block: {Escape(free)}" : ".");
    }

    private static string HoldersTable(PoolPicture picture)
    {
        List<(string? Owner, BigInteger Size)> holders = picture.Holders();
        BigInteger capacity = picture.Used + picture.Free;
        int shown = holders.Count > HoldersShown + 1 ? HoldersShown : holders.Count;
        List<string> rows = [.. holders.Take(shown).Select(holder => Row(holder.Owner is null ? "<i>no owner</i>" : Escape(holder.Owner), holder.Size))];
        if (shown < holders.Count)
            rows.Add(Row($"<i>{Quote.Count(holders.Count - shown)} others</i>", holders.Skip(shown).Aggregate(BigInteger.Zero, (sum, one) => sum + one.Size)));
        return Table(["Owner", "Held ", "Of the pool "], rows);

        string Row(string owner, BigInteger size) =>
            $"<td>{owner}</td>{Number(size)}<td class=\"n\">{TerminalChart.Percent(Amount.Percent(size, BigInteger.Max(capacity, size)))}</td>";
    }

    private Trend ReadTrend(PoolPicture picture)
    {
        monitor.Pulse("Reading the history of pools");
        return picture.ReadTrend();
    }

    private void AddOverview(List<PoolPicture> pools, Dictionary<PoolPicture, Trend> trends)
    {
        int high = pools.Count(picture => picture.Pool.PercentUsed >= HighPercent);
        page.Add("<h2>Fullest first</h2>");
        if (high > 0)
        {
            page.Add(
                $"<p class=\"high\">&#9650; {HighPercent}% full or more: {Quote.Count(high)} of {Quote.Count(pools.Count)}</p>");
        }

        string table = Table(
            ["Pool", "Range", "Used ", "Free ", "In use ", "Fills on"],
            pools.Select(picture => OverviewRow(picture, trends[picture])));
        page.Add($"<div class=\"wide\">{table}</div>");
    }

    private void AddExpiries(List<PoolPicture> pools)
    {
        var expiring = pools.SelectMany(picture => picture.Expiring(TimeSpan.FromDays(SoonDays)).Select(held => (picture.List.Label, Held: held)))
            .OrderBy(expiry => expiry.Held.Record.Expires).ToList();
        IEnumerable<string> rows = expiring.Take(ExpiriesShown).Select(expiry =>
            $"<td>{Moment(expiry.Held.Record.Expires!.Value)}</td><td>{Escape(expiry.Label)}</td><td>{Escape(expiry.Held)}</td>"
            + $"<td>{Escape(expiry.Held.Owner)}</td>");
        page.Add($"<h2>Expiring within {SoonDays} days</h2>\n{Table(["Expires", "Pool", "Values", "Owner"], rows)}");
        if (expiring.Count > ExpiriesShown)
            page.Add(Note($"And {Quote.Count(expiring.Count - ExpiriesShown)} more. Get-RangeAllocation -ExpiresWithin {SoonDays}d lists them all."));
    }

    private void AddPool(PoolPicture picture, Trend trend, bool namesStore)
    {
        monitor.Pulse("Drawing pools");
        Pool pool = picture.Pool;
        string place = (pool.Parent is null ? "" : $", in {Escape(picture.Parent?.List.Label ?? pool.Parent)}")
            + (namesStore ? $", from {Escape(pool.Store)}" : "");
        page.Add($"<section{(picture.Depth > 0 ? " class=\"child\"" : "")}>");
        page.Add($"<h2>{Escape(picture.List.Label)} <small>{Escape(Views.Preview(pool.Range, 60))}{place}</small></h2>\n<p>{Figures(pool)}</p>");
        List<Chart> charts = picture.Draw(out int omitted);
        foreach (Chart chart in charts)
        {
            Run[] stretches = chart.Cut(Columns);
            page.AddBar(chart.Bars[0], stretches);
            page.Add(Axis(chart, stretches));
        }

        if (omitted > 0)
            page.Add(Note($"{Quote.Count(omitted)} more series are not drawn."));
        page.Add($"<div class=\"pair\"><div><h3>Largest holders</h3>\n{HoldersTable(picture)}</div>");
        page.Add(
            $"<div><h3>Use over time</h3>\n{TrendPicture.Draw(trend)}{Note(Forecast(picture, trend))}</div></div>\n</section>");
    }
}
