using System.Numerics;
using Ranges.Charts;

namespace Ranges.Tests.Charts;

public class TrendTests
{
    private static readonly DateTime s_now = new(2026, 6, 30, 12, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void A_steady_rate_fills_what_is_free()
    {
        Trend trend = Of(free: 50, Daily(from: 400, to: 0, change: 2));
        Assert.Equal(2, trend.PerDay);
        Assert.Equal(s_now.AddDays(25), trend.FillsOn);
        Assert.Equal(Trend.DaysShown, trend.Levels.Count);
        Assert.Equal((s_now.Date, 802), trend.Levels[^1]);
    }

    [Fact]
    public void Only_the_recent_rate_counts() =>
        Assert.Equal(s_now.AddDays(50), Of(free: 50, [.. Daily(300, 90, 9), .. Daily(89, 0, 1)]).FillsOn);

    [Fact]
    public void What_the_first_day_brought_in_is_no_growth() =>
        Assert.Equal(s_now.AddDays(50), Of(free: 50, [(40, 5_000), .. Daily(39, 0, 1)]).FillsOn);

    [Fact]
    public void Too_few_days_or_changes_give_no_rate()
    {
        Assert.Null(Of(free: 50, Daily(27, 0, 1)).PerDay);
        Assert.NotNull(Of(free: 50, Daily(28, 0, 1)).PerDay);
        Assert.Null(Of(free: 50, [(200, 5), (3, 40)]).PerDay);
        Assert.Null(Of(free: 50, []).PerDay);
    }

    [Fact]
    public void A_pool_that_shrinks_or_is_vast_has_no_date()
    {
        Assert.Null(Of(free: 50, [(200, 500), .. Daily(100, 0, -1)]).FillsOn);
        Assert.Null(Of(free: BigInteger.Pow(2, 127), Daily(100, 0, 1)).FillsOn);
    }

    private static (int Age, int Change)[] Daily(int from, int to, int change) =>
        [.. Enumerable.Range(to, from - to + 1).Select(age => (age, change))];

    private static Trend Of(BigInteger free, (int Age, int Change)[] days) =>
        new(
            days.ToDictionary(day => s_now.Date.AddDays(-day.Age), day => (BigInteger)day.Change),
            s_now,
            days.Sum(day => day.Change),
            free);
}
