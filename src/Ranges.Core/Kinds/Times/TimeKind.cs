using System.Collections.Concurrent;

namespace Ranges.Kinds.Times;

/// <summary>The starts of the slots of a day. Each slot length is a kind of its own.</summary>
internal sealed class TimeKind : RangeKind
{
    private const int MinutesPerDay = 24 * 60;
    private static readonly ConcurrentDictionary<int, TimeKind> s_bySteps = new();
    private readonly Slots _series;
    private readonly int _step;

    private TimeKind(int step)
        : base(step == 1 ? "Time" : $"Time/{step}")
    {
        _step = step;
        _series = new Slots(this, step);
    }

    internal override string Noun => "a time of day";

    internal override IReadOnlyList<Series> AllSeries => [_series];

    internal override string RangeSeparator => "/";

    internal override bool HasSpacedValues => true;

    public static TimeKind WithStep(int minutes) => minutes > 0 && MinutesPerDay % minutes == 0
        ? s_bySteps.GetOrAdd(minutes, step => new TimeKind(step))
        : throw new RangeException(
            ErrorId.InvalidArgument,
            $"A step of {minutes} minutes does not divide a day.",
            "Use a step such as 1, 5, 15, 30 or 60.");

    /// <summary>The slot as hours times 100 plus minutes, with no padding.</summary>
    public long MilitaryAt(Ordinal slot) => ((long)slot.Low * _step / 60 * 100) + ((long)slot.Low * _step % 60);

    private protected override bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        value = default;
        state.StartStyle = ClockText.StyleOf(text);
        return TryReadClock(text, state, out TimeSpan time) && TrySlot(time, state, out value);
    }

    internal override bool TryParseEnd(ReadOnlySpan<char> text, in Run start, ParseState state, out Run value)
    {
        value = new Run(_series, state.EndExclusive ? _series.Last.Next() : _series.Last);
        if (!TryReadClock(text, state, out TimeSpan time))
        {
            return state.IsOneValue && Respelling.Of(this, text, state) is { } plain
                && TryParseEnd(plain.AsSpan().Trim(), start, state, out value);
        }

        if ((state.StartStyle, ClockText.StyleOf(text)) is (ClockStyle.WithHalf, ClockStyle.Either) or (ClockStyle.Either, ClockStyle.WithHalf)
            && !state.IsSurveying)
        {
            return state.Fail(
                ErrorId.AmbiguousValue, "says AM or PM for only one of its ends.", "Say it for both, or for neither.");
        }

        return time == TimeSpan.FromDays(1) || TrySlot(time, state, out value);
    }

    internal override bool TryConvert(object native, ParseState state, out Run value)
    {
        value = default;
        state.StartStyle = ClockStyle.WholeDay;
        if (Period.TimeOfDay(native) is not { } time)
            return DateFormats.SpellNumber(native, state) is { } digits && TryParse(digits.AsSpan(), state, out value);

        // The present moment is never on the grid, yet "is now inside?" has a plain answer.
        if (state.IsProbe && time >= TimeSpan.Zero)
            time = TimeSpan.FromTicks(time.Ticks - (time.Ticks % _series.Tick!.Value.Ticks));
        return TrySlot(time, state, out value);
    }

    internal override bool TryJoin(in Run first, in Run last, ParseState state)
    {
        if (first.Start == last.Start && state.EndExclusive && !state.IsSurveying)
        {
            return state.Fail(
                ErrorId.AmbiguousValue,
                "may be no time at all, or the whole day.",
                "Write the whole day as 00:00-24:00.");
        }

        if (first.Start <= last.Start)
            return state.AddRange(first, last);
        state.Runs.Add(new Run(_series, first.Start, _series.Last));
        return state.AddRange(new Run(_series, default(Ordinal)), last);
    }

    internal override string Advise(string text) => "Write times like 09:00 or 09:00-17:00.";

    internal override bool Resembles(string text) =>
        text.IndexOf(':') is 1 or 2 && Characters.IsDigit(text[0]) && Characters.Count(text.AsSpan(), ':') < 5;

    private static bool TryReadClock(ReadOnlySpan<char> text, ParseState state, out TimeSpan time) =>
        DateFormats.TryParseTime(text, state, out time) || ClockText.TryParse(text, out time)
            || ((!state.IsInferring || state.Options.DateFormats?.Contains("HHmm") == true) && ClockText.TryParseMilitary(text, out time));

    private bool TrySlot(TimeSpan time, ParseState state, out Run value)
    {
        long ticks = _series.Tick!.Value.Ticks;
        value = new Run(_series, (ulong)(time.Ticks / ticks));
        if (state.IsSurveying)
            return true;
        if (time < TimeSpan.Zero || time.TotalDays >= 1)
        {
            return state.Fail(
                ErrorId.InvalidRange,
                "is not within a day.",
                $"The last slot starts at {_series.TextAt(_series.Last)}; only the end of a range may be 24:00.");
        }
        return time.Ticks % ticks == 0
            || state.Fail(
                ErrorId.InvalidRange,
                $"is not the start of a {_step}-minute slot.",
                "Round the time, or choose another -Step.");
    }

    private sealed class Slots(TimeKind kind, int step) : Series(kind, (ulong)((MinutesPerDay / step) - 1))
    {
        public override TimeSpan? Tick => TimeSpan.FromMinutes(step);

        public override object ValueAt(Ordinal ordinal) => TimeSpan.FromMinutes((long)ordinal.Low * step);

        public override void Write(Ordinal ordinal, TextBuffer text)
        {
            ulong minutes = ordinal.Low * (ulong)step;
            text.AppendPadded(minutes / 60, 2);
            text.Append(':');
            text.AppendPadded(minutes % 60, 2);
        }
    }
}
