namespace Ranges.Allocating;

/// <summary>When an allocation is to lapse: at a moment in UTC, some time after the store's present, or never.</summary>
internal sealed record Expiry(DateTime? At, TimeSpan? After)
{
    public static Expiry Never { get; } = new(null, null);

    /// <summary>
    /// The moment in UTC, or null for never. One that has passed is refused, since it would free a value unasked.
    /// </summary>
    public DateTime? From(DateTime now)
    {
        if (After > DateTime.MaxValue - now)
            throw new RangeException(ErrorId.InvalidArgument, "-Expires lies beyond the year 9999.", "Give Never for no end.");
        DateTime? moment = At ?? now + After;
        return moment <= now
            ? throw new RangeException(
                ErrorId.InvalidArgument,
                $"-Expires: {TextOf(moment.Value)} has passed; by the store's clock it is {TextOf(now)}.",
                "Give a later time. To end an allocation now, use Revoke-Range.")
            : moment;
    }

    /// <summary>A moment as messages give it: local time to the second, with its offset.</summary>
    public static string TextOf(DateTime utc) =>
        Quote.Invariant(new DateTimeOffset(utc.AddTicks(-(utc.Ticks % TimeSpan.TicksPerSecond))).ToLocalTime());
}
