namespace Ranges.Kinds.Times;

/// <summary>Times of day and offsets from UTC.</summary>
internal static class ClockText
{
    /// <summary>Reads 9:00, 09:00:30.5, 9:00 PM and 9pm. Also 24:00, which callers may refuse.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out TimeSpan time)
    {
        time = default;
        ReadOnlySpan<char> ending = text.Slice(Math.Max(text.Length - 2, 0));
        bool isPm = Characters.Is(ending, "pm"), hasHalf = isPm || Characters.Is(ending, "am");
        if (hasHalf)
            text = text.Slice(0, text.Length - 2).TrimEnd();

        int digits = Characters.CountDigits(text);
        ulong minutes = 0, seconds = 0;
        if (!Characters.TryParseDigits(text.Slice(0, digits), 10, 2, out ulong hours) || (hasHalf && hours is 0 or > 12))
            return false;
        text = text.Slice(digits);
        if (TryTake(ref text, ref minutes) is var hasMinutes && !hasMinutes && !hasHalf)
            return false;
        if (TryTake(ref text, ref seconds) && text.Length > 1 && text[0] == '.' && Characters.AreDigits(text.Slice(1)))
            text = default;
        time = new TimeSpan((int)(hasHalf ? (hours % 12) + (isPm ? 12UL : 0) : hours), (int)minutes, (int)seconds);
        return text.IsEmpty && time.TotalDays <= 1;
    }

    public static ClockStyle StyleOf(ReadOnlySpan<char> text) => text is [.., 'm' or 'M'] ? ClockStyle.WithHalf
        : text is [>= '1' and <= '9', ':', ..] or ['1', '0' or '1' or '2', ':', ..] ? ClockStyle.Either
        : ClockStyle.WholeDay;

    /// <summary>Reads 0, 930 and 0930. One or two digits are refused: 9-17 is not meant as minutes past midnight.</summary>
    public static bool TryParseMilitary(ReadOnlySpan<char> text, out TimeSpan time)
    {
        bool parsed = Characters.TryParseDigits(text, 10, 4, out ulong number) && (text.Length >= 3 || number == 0)
            && number % 100 < 60 && number <= 2400;
        time = new TimeSpan((int)number / 100, (int)number % 100, 0);
        return parsed;
    }

    /// <summary>Takes a trailing Z, UTC, +01:00 or -0500 off a time.</summary>
    public static bool TryTakeOffset(ref ReadOnlySpan<char> text, out TimeSpan offset)
    {
        offset = default;
        int sign = text.LastIndexOfAny('+', '-');
        if (sign < 0)
        {
            int letters =
                text[text.Length - 1] is 'Z' or 'z' ? 1 : text.EndsWith("UTC".AsSpan()) || text.EndsWith("GMT".AsSpan()) ? 3 : 0;
            text = text.Slice(0, text.Length - letters).TrimEnd();
            return true;
        }

        string digits = text.Slice(sign + 1).ToString().Replace(":", "");
        if (digits.Length is not (2 or 4) || !TryParseMilitary(digits.PadRight(4, '0').AsSpan(), out offset)
            || offset.TotalHours > 14)
        {
            return false;
        }

        offset = text[sign] == '-' ? -offset : offset;
        text = text.Slice(0, sign).TrimEnd();
        return true;
    }

    private static bool TryTake(ref ReadOnlySpan<char> text, ref ulong value)
    {
        if (text.Length < 3 || text[0] != ':' || !Characters.TryParseDigits(text.Slice(1, 2), 10, 2, out ulong read) || read > 59)
            return false;
        value = read;
        text = text.Slice(3);
        return true;
    }
}
