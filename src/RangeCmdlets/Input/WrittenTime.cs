using System.Globalization;

namespace Ranges.Input;

/// <summary>
/// Tells whether a time that has been through a file may be a given one. Files round it, and write it in some culture.
/// </summary>
internal static class WrittenTime
{
    /// <summary>Between them, these read the day first and the month first.</summary>
    private static readonly string[] s_cultures = ["", "en-GB"];

    /// <summary>Text with no offset is local time. What cannot be read is not the moment.</summary>
    public static bool MayBe(object written, DateTime utc) => written switch
    {
        DateTime time => IsRounded(time.ToUniversalTime(), utc),
        DateTimeOffset time => IsRounded(time.UtcDateTime, utc),
        _ => s_cultures.Select(CultureInfo.GetCultureInfo).Prepend(CultureInfo.CurrentCulture).Any(culture =>
            DateTime.TryParse(Quote.Invariant(written), culture, DateTimeStyles.RoundtripKind, out DateTime time)
            && (time.Kind == DateTimeKind.Unspecified ? IsRounded(time, utc.ToLocalTime()) : IsRounded(time.ToUniversalTime(), utc))),
    };

    /// <summary>
    /// Export-Csv cuts a time to the second, a spreadsheet to the minute, and JSON may cut it to the millisecond.
    /// </summary>
    private static bool IsRounded(DateTime written, DateTime exact) =>
        new[] { 1, TimeSpan.TicksPerMillisecond, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMinute }
            .Any(unit => written.Ticks == exact.Ticks - (exact.Ticks % unit));
}
