using System.Globalization;

namespace Ranges.Kinds.Times;

/// <summary>The usual spellings of dates, read without regard to the session's culture.</summary>
internal static class DateText
{
    private const string SayWhich = "Say which with -Culture (en-GB puts the day first, en-US the month) or -DateFormat.";
    private static readonly char[] s_marks = ['-', '/', '.', ' ', ',', '\u00A0'];

    public static bool PutsDayFirst(CultureInfo culture) =>
        culture.DateTimeFormat.ShortDatePattern.IndexOf('d') < culture.DateTimeFormat.ShortDatePattern.IndexOf('M');

    public static bool TryParse(ReadOnlySpan<char> text, ParseState state, out Period period)
    {
        period = default;
        if (text.Length > 80)
            return false;
        if (DateFormats.TryParseDate(text, state.Options, out period))
            return true;
        if (text.Length < 4)
            return false;

        int clock = text.IndexOf(':');
        if (clock < 0)
            return TryParseDate(text.ToString(), state, out period);
        while (clock > 0 && Characters.IsDigit(text[clock - 1]))
            clock--;
        ReadOnlySpan<char> timeText = text.Slice(clock);
        if (clock < 2 || text[clock - 1] is not ('T' or 't' or ' ') || !ClockText.TryTakeOffset(ref timeText, out TimeSpan offset)
            || !ClockText.TryParse(timeText, out TimeSpan time)
            || !TryParseDate(text.Slice(0, clock - 1).TrimEnd().TrimEnd(',').ToString(), state, out Period day) || day.First != day.Last.Date)
        {
            return false;
        }

        // Without ISO's T or seconds, "09:00-12:00" is more likely a morning than nine o'clock in a zone twelve hours behind.
        if (text[clock - 1] == ' ' && -offset > time && timeText.Length <= 5
            && text.Slice(clock + timeText.Length).IndexOf(':') >= 0 && !state.IsSurveying)
        {
            return state.Fail(
                ErrorId.AmbiguousValue,
                "may end in a second time of day, or in an offset from UTC.",
                "Repeat the date for a range, as in 2026-01-30T09:00/2026-01-30T12:00; write a T before a time with an offset.");
        }

        long ticks = day.First.Ticks + time.Ticks;
        if (Math.Max(ticks, ticks - offset.Ticks) > DateTime.MaxValue.Ticks || ticks < offset.Ticks)
            return false;
        period = new Period(new DateTime(ticks), new DateTime(ticks), HasTime: true, offset);
        return true;
    }

    public static bool IsLikelyMonth(ReadOnlySpan<char> text) =>
        text.Length == 7 && text[4] == '-' && Characters.TryParseDigits(text.Slice(0, 4), 10, 4, out ulong year)
            && year is >= 1900 and < 2200
        && Characters.TryParseDigits(text.Slice(5), 10, 2, out ulong month) && month is >= 1 and <= 12;

    public static bool Resembles(string text) =>
        text.Length >= 10 && Characters.CountDigits(text.AsSpan()) == 4 && text[4] == '-' && text[7] == '-';

    /// <summary>What a spreadsheet makes of a short range: 10-Jan, Jan-10 or 1/10/2026.</summary>
    public static bool LooksLikeSpreadsheetDate(string text) => text.Split(s_marks, StringSplitOptions.RemoveEmptyEntries) switch
    {
        [var a, var b] =>
            (IsShortNumber(a) && MonthOf(b, null) > 0) || (MonthOf(a, null) > 0 && Characters.AreDigits(b.AsSpan())),
        [_, _, _, ..] => TryParse(text.AsSpan(), new ParseState(TextOptions.Default) { IsSurveying = true }, out _),
        _ => false,
    };

    /// <summary>The range, in quotes, that a spreadsheet turned into this date.</summary>
    public static string GuessTypedRange(string text)
    {
        int[] numbers = [.. text.Split(s_marks, StringSplitOptions.RemoveEmptyEntries).Take(3)
            .Select(part => IsShortNumber(part) ? int.Parse(part, CultureInfo.InvariantCulture) : MonthOf(part, null)).Where(number => number > 0)];
        return numbers.Length == 2 ? $"'{numbers.Min()}-{numbers.Max()}'" : "a range";
    }

    /// <summary>Explains 46076 and 46076.5. They are not read, because workbooks count from 1900 or from 1904.</summary>
    public static string? AdviseOnDateNumber(string text)
    {
        if (Characters.CountDigits(text.AsSpan()) != 5)
            return null;
        DateTime day = DateTime.FromOADate(int.Parse(text.Substring(0, 5), CultureInfo.InvariantCulture));
        return $"It may be a spreadsheet's date number, the serial number of {Quote.Invariant(day)}. Format that column as dates and save it again.";
    }

    private static bool IsShortNumber(string text) => text.Length <= 2 && Characters.AreDigits(text.AsSpan());

    private static bool TryParseDate(string text, ParseState state, out Period period)
    {
        period = default;
        if (text.Length == 8 && Characters.AreDigits(text.AsSpan()) && !state.IsInferring
            && !DateFormats.ClaimsDigits(8, state.Options))
        {
            text = text.Insert(6, "-").Insert(4, "-");
        }

        string[] parts = text.Split(s_marks, StringSplitOptions.RemoveEmptyEntries);
        CultureInfo? culture = state.Options.Culture;
        if (parts.Length == 4 && IsWeekday(parts[0], culture))
            parts = [parts[1], parts[2], parts[3]];
        if (parts.Length is not (2 or 3) || !char.IsLetterOrDigit(text[0]) || !Characters.IsDigit(text[text.Length - 1])
            || text.Contains(".."))
        {
            return false;
        }

        int[] numbers =
            [.. parts.Select(part => Characters.TryParseDigits(part.AsSpan(), 10, 4, out ulong number) ? (int)number : -1)];
        int named = Array.IndexOf(numbers, -1);
        if (named >= 0)
        {
            numbers[named] = MonthOf(parts[named], culture);
        }
        else if (text.Where(c => !Characters.IsDigit(c)).Distinct().ToArray() is not [('-' or '/' or '.') and var mark]
            || Characters.Count(text.AsSpan(), mark) != parts.Length - 1)
        {
            return false;
        }

        bool yearFirst = parts[0].Length == 4 && named != 0;
        int year = YearOf(
            parts[yearFirst ? 0 : parts.Length - 1],
            numbers[yearFirst ? 0 : parts.Length - 1],
            parts.Length == 3 ? culture : null);
        if (year < 1 || named == (yearFirst ? 2 : parts.Length - 1))
            return false;
        if (parts.Length == 2)
        {
            int month = numbers[yearFirst ? 1 : 0];
            bool isMonth = month is >= 1 and <= 12
                && (named >= 0
                    || (yearFirst && text.Length == 7 && text[4] == '-' && (!state.IsInferring || IsLikelyMonth(text.AsSpan()))));
            period = isMonth ? Period.Month(year, month) : default;
            return isMonth;
        }

        var (a, b) = yearFirst ? (numbers[1], numbers[2]) : (numbers[0], numbers[1]);
        bool dayFirst = !yearFirst && named == 1;
        if (!yearFirst && named < 0 && !TryOrder(a, b, state, out dayFirst))
            return false;
        return TryDay(year, dayFirst ? b : a, dayFirst ? a : b, state, out period);
    }

    /// <summary>A year of two digits has a century only where the user named a culture that puts the year last.</summary>
    private static int YearOf(string text, int number, CultureInfo? culture) => text.Length switch
    {
        4 => number,
        2 when number >= 0 && culture?.DateTimeFormat.ShortDatePattern[0] is 'd' or 'M' =>
            CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(number),
        _ => 0,
    };

    private static bool TryOrder(int a, int b, ParseState state, out bool dayFirst)
    {
        dayFirst = a > 12;
        if (a == b || Math.Min(a, b) is 0 or > 12 || Math.Max(a, b) > 31)
            return true;
        if (a > 12 || b > 12)
        {
            return state.DayFirst.Observe(dayFirst) || state.IsSurveying
                || state.Fail(
                    ErrorId.AmbiguousValue,
                    "has day and month the other way round from -Culture or from earlier dates.",
                    "Write all dates alike, or correct -Culture.");
        }

        if (state.IsSurveying)
            return true;
        if (state.DayFirst.Answer is not { } answer)
            return state.FailUnsettled("may have the day first or the month first.", SayWhich);
        state.DayFirst.RelyOn(dayFirst = answer);
        return true;
    }

    private static bool TryDay(int year, int month, int day, ParseState state, out Period period)
    {
        period = default;
        if (month is < 1 or > 12 || day is < 1 or > 31)
            return false;
        if (day > DateTime.DaysInMonth(year, month))
        {
            return state.Fail(
                ErrorId.InvalidRange,
                "names a day that its month does not have.",
                $"That month has {DateTime.DaysInMonth(year, month)} days.");
        }

        period = Period.Day(new DateTime(year, month, day));
        return true;
    }

    private static int MonthOf(string name, CultureInfo? culture) =>
        1 + NamesIn(culture).SelectMany(names => new[] { names.MonthNames, names.AbbreviatedMonthNames, names.MonthGenitiveNames })
            .Select(
                months => Array.FindIndex(months, month => month.TrimEnd('.').Equals(name, StringComparison.OrdinalIgnoreCase)))
            .Append(Characters.Is(name.AsSpan(), "Sept") ? 8 : -1).Max();

    private static bool IsWeekday(string name, CultureInfo? culture) =>
        NamesIn(culture).Any(
            names => names.DayNames.Concat(names.AbbreviatedDayNames).Contains(name, StringComparer.OrdinalIgnoreCase));

    private static DateTimeFormatInfo[] NamesIn(CultureInfo? culture) =>
        culture is null ? [DateTimeFormatInfo.InvariantInfo] : [DateTimeFormatInfo.InvariantInfo, culture.DateTimeFormat];
}
