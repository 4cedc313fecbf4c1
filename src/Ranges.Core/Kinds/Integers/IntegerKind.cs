using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ranges.Kinds.Integers;

/// <summary>Whole numbers in the range of Int64.</summary>
internal sealed class IntegerKind : RangeKind
{
    private const ulong Zero = 1UL << 63;
    private readonly Integers _series;

    private IntegerKind()
        : base("Integer")
    {
        _series = new Integers(this);
    }

    public static IntegerKind Instance { get; } = new();

    internal override string Noun => "a whole number";

    internal override IReadOnlyList<Series> AllSeries => [_series];

    public static Ordinal OrdinalOf(long number) => (ulong)number ^ Zero;

    public static long NumberAt(Ordinal ordinal) => (long)(ordinal.Low ^ Zero);

    [MethodImpl(Runtime.Inline)]
    public Run RunOf(long start, long end) => new(_series, OrdinalOf(start), OrdinalOf(end));

    [MethodImpl(Runtime.Hot)]
    private protected override bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        if (state.Options.Radix == 10 && NumberText.TryParsePlain(text, out long number))
        {
            value = RunOf(number, number);
            return true;
        }

        return TryParseSpelled(text, state, out value);
    }

    [MethodImpl(Runtime.Hot)]
    internal override bool TryAddPlain(ReadOnlySpan<char> start, ReadOnlySpan<char> end, RunList runs)
    {
        if (!NumberText.TryParsePlain(start, out long first) || !NumberText.TryParsePlain(end, out long last) || last < first)
            return false;
        runs.Add(_series, OrdinalOf(first), OrdinalOf(last));
        return true;
    }

    [MethodImpl(Runtime.Hot)]
    internal override bool TryAddPlain(ReadOnlySpan<char> item, RunList runs)
    {
        if (!NumberText.TryParsePlain(item, out long number))
            return item.IndexOf('-') is > 0 and int dash && TryAddPlain(item.Slice(0, dash), item.Slice(dash + 1), runs);
        runs.Add(_series, OrdinalOf(number), OrdinalOf(number));
        return true;
    }

    [MethodImpl(Runtime.Hot)]
    internal override bool TryConvert(object native, ParseState state, out Run value)
    {
        if (native is int or long)
        {
            long number = native is int small ? small : (long)native;
            value = RunOf(number, number);
            return true;
        }

        value = default;
        return NumberText.TryConvert(native, state, out BigInteger big) && TryNarrow(big, state, out value);
    }

    internal override bool TryParseItem(ReadOnlySpan<char> item, ParseState state)
    {
        // As integers, 2026-02 would be reversed; it is a month.
        if (state.IsInferring && DateText.IsLikelyMonth(item))
            return false;
        return base.TryParseItem(item, state)
            || (state.Fault is null && item.Length <= Limits.ItemLength && IntegerNotations.TryParse(this, item, state));
    }

    internal override string Advise(string text) => DateText.LooksLikeSpreadsheetDate(text)
        ? $"A spreadsheet has probably turned {DateText.GuessTypedRange(text)} into a date. Format that column as text and type it again."
        : "Write numbers and ranges like 1-5,9 or 0x10-0x1F, or name another kind with -Kind.";

    private bool TryParseSpelled(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        value = default;
        if (state.IsInferring && LooksLikeAnotherKind(text))
            return false;
        if (!NumberText.TryParse(text, state.Options.Radix, state, out BigInteger number))
            return false;
        if (text.Length > 1 && text[0] == '0' && Characters.IsDigit(text[1]) && state.Options.Radix == 10)
            state.NoteLeadingZero(text);
        return TryNarrow(number, state, out value);
    }

    /// <summary>Phone numbers and addresses such as 10.100.100.100 can be read as numbers, but are rarely meant so.</summary>
    private static bool LooksLikeAnotherKind(ReadOnlySpan<char> text) =>
        (text.Length > 7 && text[0] == '+') || Characters.Count(text, '.') == 3;

    private bool TryNarrow(BigInteger number, ParseState state, out Run value)
    {
        bool fits = number >= long.MinValue && number <= long.MaxValue;
        value = fits ? RunOf((long)number, (long)number) : RunOf(0, 0);
        return fits || state.IsSurveying || state.Fail(
            ErrorId.InvalidRange,
            "is beyond the limits of a 64-bit integer.",
            "Use 'inf' for no limit, or -Kind Label for longer strings of digits.");
    }

    private sealed class Integers(IntegerKind kind) : Series(kind, ulong.MaxValue)
    {
        public override Ordinal Origin => Zero;

        public override object ValueAt(Ordinal ordinal) => NumberAt(ordinal);

        [MethodImpl(Runtime.Hot)]
        public override void Write(Ordinal ordinal, TextBuffer text) => text.Append(NumberAt(ordinal));
    }
}
