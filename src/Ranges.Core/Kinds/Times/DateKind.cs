using System.Globalization;
using System.Runtime.CompilerServices;

namespace Ranges.Kinds.Times;

/// <summary>Days of the Gregorian calendar. A time of day stands for the day it falls in.</summary>
internal sealed class DateKind : RangeKind
{
    private readonly Days _series;

    private DateKind()
        : base("Date")
    {
        _series = new Days(this);
    }

    public static DateKind Instance { get; } = new();

    internal override string Noun => "a date";

    internal override IReadOnlyList<Series> AllSeries => [_series];

    internal override string RangeSeparator => "/";

    internal override bool HasSpacedValues => true;

    private protected override bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        value = default;
        if (!DateText.TryParse(text, state, out Period period) || (period.HasTime && state.IsInferring))
            return false;
        return TryRun(period, state, out value);
    }

    internal override bool TryAddPlain(ReadOnlySpan<char> start, ReadOnlySpan<char> end, RunList runs) =>
        IsoText.TryAdd(_series, IsoText.DayOf(start), IsoText.DayOf(end), runs);

    [MethodImpl(Runtime.Hot)]
    internal override bool TryAddPlain(ReadOnlySpan<char> item, RunList runs)
    {
        long only = IsoText.DayOf(item);
        return only >= 0
            ? IsoText.TryAdd(_series, only, only, runs)
            : item.IndexOf('/') is > 0 and int slash && TryAddPlain(item.Slice(0, slash), item.Slice(slash + 1), runs);
    }

    internal override bool TryConvert(object native, ParseState state, out Run value)
    {
        value = default;
        return Period.TryConvert(native, out Period period)
            ? TryRun(period, state, out value)
            : DateFormats.SpellNumber(native, state) is { } digits && TryParse(digits.AsSpan(), state, out value);
    }

    internal override string Advise(string text) => DateText.AdviseOnDateNumber(text)
        ?? "Write dates like 2026-01-30 or 2026-01-30/2026-02-02, or give their layout with -DateFormat.";

    internal override bool Resembles(string text) => DateText.Resembles(text) && !text.Contains(":");

    private static Ordinal DayOf(DateTime time) => (ulong)(time.Ticks / TimeSpan.TicksPerDay);

    private bool TryRun(Period period, ParseState state, out Run value)
    {
        value = new Run(_series, DayOf(period.First), DayOf(period.Last));
        bool dropsTime = state.KindWasInferred && !state.IsProbe && !state.IsBounds && period.First.TimeOfDay != TimeSpan.Zero;
        return !dropsTime || state.Fail(
            ErrorId.KindMismatch,
            "has a time of day, but the input before it held only dates.",
            "Use -Kind DateTime to keep times, or -Kind Date to drop them.");
    }

    private sealed class Days(DateKind kind) : Series(kind, DayOf(DateTime.MaxValue))
    {
        public override TimeSpan? Tick => TimeSpan.FromDays(1);

        public override object ValueAt(Ordinal ordinal) => DateAt(ordinal);

        public override void Write(Ordinal ordinal, TextBuffer text) =>
            text.Append(DateAt(ordinal).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));

        private static DateTime DateAt(Ordinal ordinal) => new((long)ordinal.Low * TimeSpan.TicksPerDay);
    }
}
