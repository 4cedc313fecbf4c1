using System.Runtime.CompilerServices;

namespace Ranges.Kinds.Times;

/// <summary>The two spellings that logs have, 2026-01-30 and 2026-01-30T09:00:00, read at little cost.</summary>
internal static class IsoText
{
    private const int DateLength = 10;
    private const int SecondsInDay = 86_400;

    /// <summary>Days since the year 1 began, or -1 for any other text.</summary>
    [MethodImpl(Runtime.Hot)]
    public static long DayOf(ReadOnlySpan<char> text)
    {
        if (text is not [_, _, _, _, '-', _, _, '-', _, _])
            return -1;
        int year = (int)Digits.Read(text.Slice(0, 4)), month = TwoDigits(text, 5), day = TwoDigits(text, 8);
        bool exists = year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateTime(year, month, day).Ticks / TimeSpan.TicksPerDay : -1;
    }

    /// <summary>
    /// Seconds since the year 1 began, or -1 for any other text. A space may stand for the T, and a Z may follow.
    /// </summary>
    [MethodImpl(Runtime.Hot)]
    public static long SecondOf(ReadOnlySpan<char> text)
    {
        if (text.Length < DateLength
            || text.Slice(DateLength) is not (['T' or ' ', _, _, ':', _, _, ':', _, _] or ['T', _, _, ':', _, _, ':', _, _, 'Z']))
        {
            return -1;
        }

        long day = DayOf(text.Slice(0, DateLength));
        int hour = TwoDigits(text, 11), minute = TwoDigits(text, 14), second = TwoDigits(text, 17);
        return day >= 0 && hour < 24 && minute < 60 && second < 60
            ? (day * SecondsInDay) + (hour * 3600) + (minute * 60) + second
            : -1;
    }

    [MethodImpl(Runtime.Inline)]
    public static bool TryAdd(Series series, long first, long last, RunList runs)
    {
        if (first < 0 || last < first)
            return false;
        runs.Add(series, (ulong)first, (ulong)last);
        return true;
    }

    /// <summary>100 for what is not two digits.</summary>
    [MethodImpl(Runtime.Inline)]
    private static int TwoDigits(ReadOnlySpan<char> text, int at) =>
        Characters.IsDigit(text[at]) && Characters.IsDigit(text[at + 1]) ? ((text[at] - '0') * 10) + text[at + 1] - '0' : 100;
}
