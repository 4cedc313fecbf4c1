namespace Ranges.Kinds.Times;

/// <summary>What a written date stands for: a month, a day or a moment, by the writer's clock.</summary>
internal readonly record struct Period(DateTime First, DateTime Last, bool HasTime, TimeSpan Offset = default)
{
    public static Period Day(DateTime day) => new(day, day.AddTicks(TimeSpan.TicksPerDay - 1), HasTime: false);

    public static Period Month(int year, int month) =>
        Day(new DateTime(year, month, DateTime.DaysInMonth(year, month))) with { First = new DateTime(year, month, 1) };

    public static Period Year(int year) => Month(year, 12) with { First = new DateTime(year, 1, 1) };

    public static bool TryConvert(object native, out Period period)
    {
        period = native switch
        {
            DateTime time => new Period(time, time, HasTime: true),
            DateTimeOffset time => new Period(time.DateTime, time.DateTime, HasTime: true, time.Offset),
#if NET
            DateOnly date => Day(date.ToDateTime(default)),
#endif
            _ => default,
        };
        return period != default;
    }

    public static TimeSpan? TimeOfDay(object native) => native switch
    {
        TimeSpan time => time,
        DateTime time => time.TimeOfDay,
        DateTimeOffset time => time.TimeOfDay,
#if NET
        TimeOnly time => time.ToTimeSpan(),
#endif
        _ => null,
    };
}
