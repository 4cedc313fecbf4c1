using System.Globalization;
using System.Runtime.CompilerServices;

namespace Ranges.Kinds.Times;

/// <summary>Seconds. A value with an offset is held in UTC, any other as its clock shows it; a date is its whole day.</summary>
internal sealed class TimestampKind : RangeKind
{
    private readonly Seconds _series;

    private TimestampKind()
        : base("DateTime")
    {
        _series = new Seconds(this);
    }

    public static TimestampKind Instance { get; } = new();

    internal override string Noun => "a date and time";

    internal override IReadOnlyList<Series> AllSeries => [_series];

    internal override string RangeSeparator => "/";

    internal override bool HasSpacedValues => true;

    private protected override bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        bool parsed = DateText.TryParse(text, state, out Period period);
        value = RunOf(period);
        return parsed && (period.HasTime || !state.IsInferring);
    }

    internal override bool TryAddPlain(ReadOnlySpan<char> start, ReadOnlySpan<char> end, RunList runs) =>
        IsoText.TryAdd(_series, IsoText.SecondOf(start), IsoText.SecondOf(end), runs);

    [MethodImpl(Runtime.Hot)]
    internal override bool TryAddPlain(ReadOnlySpan<char> item, RunList runs)
    {
        long only = IsoText.SecondOf(item);
        return only >= 0
            ? IsoText.TryAdd(_series, only, only, runs)
            : item.IndexOf('/') is > 0 and int slash && TryAddPlain(item.Slice(0, slash), item.Slice(slash + 1), runs);
    }

    internal override bool TryConvert(object native, ParseState state, out Run value)
    {
        bool converted = Period.TryConvert(native, out Period period);
        value = RunOf(period);
        return converted || (DateFormats.SpellNumber(native, state) is { } digits && TryParse(digits.AsSpan(), state, out value));
    }

    internal override string Advise(string text) => DateText.AdviseOnDateNumber(text)
        ?? "Write times like 2026-01-30T09:00:00/2026-01-30T17:00:00, or give their layout with -DateFormat.";

    internal override bool Resembles(string text) => DateText.Resembles(text);

    private static Ordinal SecondOf(long ticks) => (ulong)(ticks / TimeSpan.TicksPerSecond);

    private Run RunOf(Period period) =>
        new(_series, SecondOf(period.First.Ticks - period.Offset.Ticks), SecondOf(period.Last.Ticks - period.Offset.Ticks));

    private sealed class Seconds(TimestampKind kind) : Series(kind, SecondOf(DateTime.MaxValue.Ticks))
    {
        public override TimeSpan? Tick => TimeSpan.FromSeconds(1);

        public override object ValueAt(Ordinal ordinal) => TimeAt(ordinal);

        public override void Write(Ordinal ordinal, TextBuffer text) =>
            text.Append(TimeAt(ordinal).ToString("s", CultureInfo.InvariantCulture));

        private static DateTime TimeAt(Ordinal ordinal) => new((long)ordinal.Low * TimeSpan.TicksPerSecond);
    }
}
