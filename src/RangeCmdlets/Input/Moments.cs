using System.Globalization;
using System.Text.RegularExpressions;
using Ranges.Allocating;

namespace Ranges.Input;

/// <summary>Reads the arguments that are moments and lengths of time. A moment with no offset is local time.</summary>
internal static class Moments
{
    private const string Lengths = "a [timespan], or text such as '7d', '12h' or '1w2d'";
    private const int LongestDays = 36_500;

    private static readonly Regex s_length = new(@"^(?:\s*([0-9]{1,9}(?:\.[0-9]{1,9})?)\s*(min|[sSmhHdDwW]))+\s*$");
    private static readonly Regex s_dayAndMonth = new(@"^\P{N}*?(?<!\p{L})([0-9]{1,2})\s*[-/. ]\s*([0-9]{1,2})(?![0-9:])");

    /// <summary>
    /// A moment in UTC. Text that PowerShell could read is read as it would, unless day and month could be swapped.
    /// </summary>
    public static DateTime Read(string text, string name)
    {
        if (IsAmbiguous(text))
        {
            throw new RangeException(
                ErrorId.AmbiguousValue,
                $"{name}: {Quote.Of(text)} may have the day first or the month first.",
                "Write it like 2027-04-03 or 2027-04-03T14:00, or give a [datetime].");
        }
        const DateTimeStyles Styles = DateTimeStyles.AssumeLocal | DateTimeStyles.AdjustToUniversal;
        return DateTime.TryParse(text, CultureInfo.InvariantCulture, Styles, out DateTime moment)
            || DateTime.TryParse(text, CultureInfo.GetCultureInfo("en-GB"), Styles, out moment)
            ? moment
            : throw Options.Invalid(
                $"{name}: {Quote.Of(text)} is no date.",
                "Write it like 2027-04-03 or 2027-04-03T14:00, or give a [datetime].");
    }

    /// <summary>Null if it was not given.</summary>
    public static Expiry? ReadExpiry(object? argument, InvocationInfo invocation) => AsTyped(argument, invocation) switch
    {
        null => null,
        DateTime moment => new Expiry(moment.ToUniversalTime(), null),
        DateTimeOffset moment => new Expiry(moment.UtcDateTime, null),
        string text when Characters.Is(text.AsSpan().Trim(), "Never") => Expiry.Never,
        var given when LengthOf(given) is { } length => new Expiry(null, length),
        string text when HasDate(text) => new Expiry(Read(text, "-Expires"), null),
        var other => throw Options.Invalid(
            $"-Expires: {Quote.Of(other)} is neither a date nor a length of time with its unit.",
            $"Give a [datetime], a date such as 2027-04-03, {Lengths}; or Never."),
    };

    /// <summary>Zero needs no unit.</summary>
    public static TimeSpan ReadLength(object? argument, string name, InvocationInfo invocation)
    {
        object? given = AsTyped(argument, invocation);
        TimeSpan? length = Quote.Invariant(given).Trim() == "0" ? TimeSpan.Zero : LengthOf(given);
        return length is { Ticks: >= 0, TotalDays: <= LongestDays }
            ? length.Value
            : throw Options.Invalid(
                $"{name}: {Quote.Of(given)} is no length of time with its unit, from 0 to {Quote.Count(LongestDays)} days.", $"Give {Lengths}.");
    }

    /// <summary>PowerShell reads 7d as the decimal 7, and 30s as a short.</summary>
    private static object? AsTyped(object? argument, InvocationInfo invocation) =>
        ObjectModel.Current.Unwrap(TypedText.Restore(argument, invocation, digitsAreText: true));

    /// <summary>A year and two more parts, so that 1.5, 12:00 and 2027-04 are not taken for a day.</summary>
    private static bool HasDate(string text) => Regex.IsMatch(text, "(?<![0-9])[0-9]{4}(?![0-9])|/[0-9]+/") && Regex.Split(text.Trim(), @"\W+").Length >= 3;

    private static bool IsAmbiguous(string text) => s_dayAndMonth.Match(text) is { Success: true } match
        && !CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames.Take(12).Any(month => Regex.IsMatch(text, $@"(?i)\b{month}"))
        && (int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture), int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture))
            is ( >= 1 and <= 12, >= 1 and <= 12) and var (first, second)
        && first != second;

    private static TimeSpan? LengthOf(object? given)
    {
        if (given is not string text)
            return given as TimeSpan?;
        if (TimeSpan.TryParseExact(text.Trim(), @"d\.hh\:mm\:ss", CultureInfo.InvariantCulture, out TimeSpan written))
            return written;
        if (s_length.Match(text) is not { Success: true } match)
            return null;
        decimal ticks = match.Groups[1].Captures.Cast<Capture>()
            .Select((count, index) => decimal.Parse(count.Value, CultureInfo.InvariantCulture) * TicksOf(match.Groups[2].Captures[index].Value))
            .Sum();
        return TimeSpan.FromTicks((long)Math.Min(ticks, long.MaxValue));
    }

    private static long TicksOf(string unit) => char.ToLowerInvariant(unit[0]) switch
    {
        's' => TimeSpan.TicksPerSecond,
        'm' => TimeSpan.TicksPerMinute,
        'h' => TimeSpan.TicksPerHour,
        'd' => TimeSpan.TicksPerDay,
        _ => 7 * TimeSpan.TicksPerDay,
    };
}
