namespace Ranges.Kinds.Labels;

/// <summary>Text round a number: host names, extensions, phone numbers, SIDs. Padding is part of the name.</summary>
internal sealed class LabelKind : RangeKind
{
    private LabelKind()
        : base("Label")
    {
    }

    public static LabelKind Instance { get; } = new();

    internal override string Noun => "a name";

    internal override IReadOnlyList<Series> AllSeries => [];

    /// <summary>The series that reaches from one name to another that is aligned with it.</summary>
    public static LabelSeries Spanning(in Run first, in Run last)
    {
        var (from, to) = ((LabelSeries)first.Series, (LabelSeries)last.Series);
        return to.MaxDigits > from.MaxDigits ? new LabelSeries(from.Prefix, from.MinDigits, to.MaxDigits, from.Suffix) : from;
    }

    public static bool ReadsAsOneName(string name) => FindRangeDash(name.AsSpan()) < 0;

    private protected override bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        value = default;
        string? phone = PhoneText.Normalize(text);
        if (phone is not null && !state.IsSurveying && (PhoneRange.Find(text) is not null || PhoneRange.IsTooLong(phone)))
            return PhoneRange.Refuse(state);
        string name = phone ?? text.ToString();
        if (!LabelName.IsValid(name.AsSpan()) || !LabelLooks.Admits(name, state))
            return false;
        value = LabelName.ByLastNumber(name);
        return true;
    }

    internal override bool TryParseEnd(ReadOnlySpan<char> text, in Run start, ParseState state, out Run value) =>
        TryParse(PhoneRange.CompleteEnd(start, text) is { } whole ? whole.AsSpan() : text, state, out value);

    internal override bool TryConvert(object native, ParseState state, out Run value)
    {
        value = default;
        if (native.GetType().FullName == "System.Security.Principal.SecurityIdentifier")
            return TryParse(native.ToString().AsSpan(), state, out value);
        return NumberText.TryConvert(native, state, out var number)
            && TryParse(Quote.Invariant(number).AsSpan(), state, out value);
    }

    internal override bool TryParseItem(ReadOnlySpan<char> item, ParseState state)
    {
        if (item.IndexOfAny('[', ']', '{') >= 0 && LabelBrackets.Respell(item.ToString()) is var text
            && text.IndexOfAny(['[', ']']) >= 0)
        {
            return LabelLooks.Admits(text, state) && LabelBrackets.TryParse(text, state);
        }

        if (item.Length > Limits.ItemLength)
            return false;
        if (state.Options.RangeSeparator is null && PhoneRange.Find(item) is { } phones)
        {
            return phones.IsCertain || state.IsSurveying
                ? ItemParser.TryParsePair(this, phones.Start.AsSpan(), phones.End.AsSpan(), state)
                : PhoneRange.Refuse(state);
        }

        int dash = state.Options.RangeSeparator is null && PhoneText.Normalize(item) is null ? FindRangeDash(item) : -1;
        if (dash > 0)
            return ItemParser.TryParsePair(this, item.Slice(0, dash), item.Slice(dash + 1), state);
        if (state.IsArgument && LabelLooks.SuggestBrackets(item.ToString()) is { } suggestion)
            state.WarnOnce("OneName", $"{Quote.Of(item)} was read as one name. For a range, write {Quote.Of(suggestion)}.");
        return base.TryParseItem(item, state);
    }

    internal override bool TryJoin(in Run first, in Run last, ParseState state)
    {
        if (first.Series.Equals(last.Series))
            return state.AddRange(first, last);
        if (!LabelName.TryAlign(first.Series.TextAt(first.Start), last.Series.TextAt(last.End), out Run start, out Run end))
        {
            return state.Fail(
                ErrorId.InvalidRange,
                "has ends that differ in more than one number.",
                "Write both ends alike, as in web01-web20.");
        }

        LabelSeries series = Spanning(start, end);
        if (start.Start <= end.End
            && !series.TextAt(end.End).Equals(end.Series.TextAt(end.End), StringComparison.OrdinalIgnoreCase))
        {
            return state.Fail(
                ErrorId.InvalidRange,
                "has ends that are padded differently.",
                "Padding is part of a name: write 01-10 or 1-10.");
        }

        return state.AddRange(start with { Series = series }, end with { Series = series });
    }

    internal override string Advise(string text) => text.Contains("[") != text.Contains("]")
        ? "A bracket is not closed. Put quotes round a name with commas in it, or PowerShell splits it there."
        : "Write names like web01, web01-web20 or web[01-03,07].lab. A name holds no spaces, commas or brackets.";

    internal override bool Resembles(string text) =>
        char.IsLetter(text[0]) && (text.Contains("[") || LabelLooks.Suggests(LabelBrackets.Respell(text)));

    internal override ISeriesLayout CreateLayout() => new LabelLayout();

    internal override IEnumerable<string> Collapse(IEnumerable<Run> runs, TextStyle style) => LabelText.Collapse(runs, style);

    /// <summary>Finds the dash that has the same name on both sides, apart from a number.</summary>
    private static int FindRangeDash(ReadOnlySpan<char> item)
    {
        // Sides that are alike hold equally many dashes, so only the middle one can part them.
        int dashes = Characters.Count(item, '-');
        int at = -1;
        for (int seen = 0; dashes % 2 == 1 && seen <= dashes / 2; seen++)
            at += 1 + item.Slice(at + 1).IndexOf('-');
        if (at < 0)
            return -1;
        string left = item.Slice(0, at).Trim().ToString(), right = item.Slice(at + 1).Trim().ToString();
        if (!LabelName.IsValid(left.AsSpan()) || !LabelName.IsValid(right.AsSpan()))
            return -1;
        return LabelName.TryAlign(left, right, out Run first, out Run last) || (IsDialled(first) && IsDialled(last)) ? at : -1;

        static bool IsDialled(Run name) => ((LabelSeries)name.Series).IsDialled;
    }
}
