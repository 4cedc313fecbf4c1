using System.Numerics;

namespace Ranges.Kinds;

/// <summary>
/// A user's own order, given as two functions. Every conversion is checked against the other direction, because a
/// pair that disagrees would put two values on one ordinal.
/// </summary>
internal sealed class ScriptKind : RangeKind
{
    private const string Disagreement = "Make -ToOrdinal and -FromOrdinal exact opposites, or narrow -Minimum and -Maximum.";
    private readonly Func<object, object?> _toOrdinal;
    private readonly Func<object, object?> _fromOrdinal;
    private readonly long _minimum;
    private readonly Computed _series;

    /// <remarks>The functions report their own failures as RangeException.</remarks>
    public ScriptKind(string name, Func<object, object?> toOrdinal, Func<object, object?> fromOrdinal, long minimum, long maximum)
        : base(name)
    {
        if (minimum > maximum)
            throw new RangeException(ErrorId.ReversedRange, "-Minimum is above -Maximum.", "Swap them.");
        _toOrdinal = toOrdinal;
        _fromOrdinal = fromOrdinal;
        _minimum = minimum;
        _series = new Computed(this, unchecked((ulong)(maximum - minimum)));
    }

    internal override string Noun => $"a {Name} value";

    internal override IReadOnlyList<Series> AllSeries => [_series];

    internal override bool HasSpacedValues => true;

    private protected override bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value) =>
        TryConvert(text.ToString(), state, out value);

    internal override bool TryConvert(object native, ParseState state, out Run value)
    {
        value = default;
        try
        {
            if (OrdinalOf(native) is not { } number)
                return false;
            BigInteger place = number - _minimum;
            if (place.Sign < 0 || place > _series.Last.Big)
            {
                return state.Fail(
                    ErrorId.InvalidRange,
                    $"has the ordinal {Quote.Invariant(number)}, which is beyond the limits of {Name}.",
                    "Widen -Minimum or -Maximum.");
            }
            string back = Quote.Invariant(_fromOrdinal((long)number));
            value = new Run(_series, Ordinal.FromBig(place));
            return string.Equals(back, Quote.Invariant(native), StringComparison.OrdinalIgnoreCase)
                || state.Fail(
                    ErrorId.ScriptFailed,
                    $"has the ordinal {Quote.Invariant(number)}, but -FromOrdinal turns that into {Quote.Of(back)}.",
                    Disagreement);
        }
        catch (RangeException failure)
        {
            // Text such as 'c-f' is first tried whole, so a failure here need not be the last word.
            return state.Fail(ErrorId.ScriptFailed, $"could not be read as {Name}.", failure.Message);
        }
    }

    internal override string Advise(string text) => "-ToOrdinal gave no ordinal for it.";

    private BigInteger? OrdinalOf(object value) => _toOrdinal(value) is { } result
        ? Amount.TryConvert(result, out BigInteger number)
            ? number
            : throw new RangeException(
                ErrorId.ScriptFailed,
                $"-ToOrdinal gave {Quote.Of(result)} for {Quote.Of(value)}.",
                "It must give one whole number.")
        : null;

    private sealed class Computed(ScriptKind kind, Ordinal last) : Series(kind, last)
    {
        public override Ordinal Origin => kind._minimum < 0 ? unchecked((ulong)-kind._minimum) : 0;

        public override object ValueAt(Ordinal ordinal)
        {
            long number = unchecked(kind._minimum + (long)ordinal.Low);
            object? value = kind._fromOrdinal(number);
            return value is not null && kind.OrdinalOf(value) == number
                ? value
                : throw new RangeException(
                    ErrorId.ScriptFailed,
                    $"-FromOrdinal turns {Quote.Invariant(number)} into {Quote.Of(value)}, but -ToOrdinal does not turn that back.",
                    Disagreement);
        }

        public override void Write(Ordinal ordinal, TextBuffer text) => text.Append(Quote.Invariant(ValueAt(ordinal)));
    }
}
