namespace Ranges.Kinds;

/// <summary>A user's own order, given as a list of values. Letter case does not matter.</summary>
internal sealed class ListKind : RangeKind
{
    private readonly Dictionary<string, int> _places = new(StringComparer.OrdinalIgnoreCase);
    private readonly Listed _series;

    public ListKind(string name, IReadOnlyList<string> values)
        : base(name)
    {
        if (values.Count == 0)
        {
            throw new RangeException(
                ErrorId.InvalidArgument, "A kind needs at least one value.", "List its values, in order, in -Value.");
        }

        foreach (string value in values)
        {
            if (!CanBeRead(value))
            {
                throw new RangeException(
                    ErrorId.InvalidArgument,
                    $"{Quote.Of(value)} cannot be a value of a kind.",
                    "A value is not blank, has no space round it, and holds no ',', ';' or '..'.");
            }
            if (_places.ContainsKey(value))
            {
                throw new RangeException(
                    ErrorId.InvalidArgument,
                    $"{Quote.Of(value)} stands twice in the list.",
                    "Give each value once; letter case does not tell values apart.");
            }
            _places.Add(value, _places.Count);
        }

        Values = values;
        RangeSeparator = values.Any(value => value.Contains("-")) ? ".." : "-";
        _series = new Listed(this, values);
    }

    internal IReadOnlyList<string> Values { get; }

    internal override string Noun => $"a {Name} value";

    internal override IReadOnlyList<Series> AllSeries => [_series];

    internal override string RangeSeparator { get; }

    internal override bool HasSpacedValues => true;

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is ListKind other && Name == other.Name && Values.SequenceEqual(other.Values));

    public override int GetHashCode() => Values.Count;

    private protected override bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        bool found = _places.TryGetValue(text.ToString(), out int place);
        value = new Run(_series, (ulong)place);
        return found;
    }

    internal override bool TryConvert(object native, ParseState state, out Run value) =>
        TryParse(Quote.Invariant(native).AsSpan(), state, out value);

    internal override string Advise(string text) =>
        $"Its values run from {Quote.Of(Values[0])} to {Quote.Of(Values[Values.Count - 1])}.";

    private static bool CanBeRead(string value) =>
        value.Length is > 0 and < Limits.ItemLength / 2 && value.Trim() == value && !value.Contains("..")
            && value.IndexOfAny([',', ';', '\r', '\n']) < 0;

    private sealed class Listed(ListKind kind, IReadOnlyList<string> values) : Series(kind, (ulong)values.Count - 1)
    {
        public override void Write(Ordinal ordinal, TextBuffer text) => text.Append(values[(int)ordinal.Low]);

        public override bool Equals(object? obj) => obj is Listed other && Kind.Equals(other.Kind);

        public override int GetHashCode() => values.Count;
    }
}
