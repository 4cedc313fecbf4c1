namespace Ranges.Kinds.Times;

/// <summary>Which clock a time of day is written by.</summary>
internal enum ClockStyle
{
    /// <summary>09:00 and 17:00.</summary>
    WholeDay,

    /// <summary>9:00 AM.</summary>
    WithHalf,

    /// <summary>9:00 and 11:00, which are morning unless they stand beside a time with AM or PM.</summary>
    Either,
}
