using System.Numerics;

namespace Ranges.Charts;

/// <summary>How a pool's use has changed, day by day, and when the pool fills if that goes on. Times are in UTC.</summary>
internal sealed class Trend
{
    public const int DaysShown = 366;
    public const int RecentDays = 90;
    public const int LeastDays = 28;
    public const int LeastChanges = 3;

    /// <summary>A date further off than this says nothing.</summary>
    public const int FurthestYears = 10;

    /// <param name="changes">By day, how many more values were held at its end than at its start.</param>
    /// <param name="now">The present.</param>
    /// <param name="used">What is held now. Earlier levels are counted back from it, so the line ends at the pool's own figure.</param>
    /// <param name="free">What is free now.</param>
    public Trend(IReadOnlyDictionary<DateTime, BigInteger> changes, DateTime now, BigInteger used, BigInteger free)
    {
        (Now, Capacity) = (now, used + free);
        DateTime first = changes.Count == 0 ? now.Date : changes.Keys.Min();
        var levels = new List<(DateTime Day, BigInteger Used)>();
        for (DateTime day = now.Date; day >= first && levels.Count < DaysShown; day = day.AddDays(-1))
        {
            levels.Add((day, used));
            used -= changes.TryGetValue(day, out BigInteger change) ? change : 0;
        }

        levels.Reverse();
        Levels = levels;

        // The rate starts at the end of the first day, since that day often brings in all that was in use before.
        RateDays = Math.Min(levels.Count - 1, RecentDays);
        if (RateDays < LeastDays || changes.Count < LeastChanges)
            return;
        PerDay = (double)(levels[levels.Count - 1].Used - levels[levels.Count - 1 - RateDays].Used) / RateDays;
        if (PerDay > 0 && (double)free / PerDay.Value is var days and <= FurthestYears * 365.25)
            FillsOn = now.AddDays(days);
    }

    public DateTime Now { get; }

    public BigInteger Capacity { get; }

    /// <summary>What was held at the end of each day, from the first change or a year ago until today.</summary>
    public IReadOnlyList<(DateTime Day, BigInteger Used)> Levels { get; }

    /// <summary>The number of days that the rate is taken over.</summary>
    public int RateDays { get; }

    /// <summary>The recent net growth; null where there is too little history to say.</summary>
    public double? PerDay { get; }

    /// <summary>Null if there is no rate, or if by it the pool does not fill within <see cref="FurthestYears"/>.</summary>
    public DateTime? FillsOn { get; }
}
