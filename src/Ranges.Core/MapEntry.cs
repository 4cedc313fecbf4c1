using Ranges.Lists;
using Ranges.Maps;

namespace Ranges;

/// <summary>
/// A range of a map with its value, or a gap, which IsMissing and has the map's default. Where keys have no successor,
/// End is the first key outside, Size is null, and a gap with no bound on one side has null there.
/// </summary>
public class MapEntry : Range
{
    private readonly (string Kind, object? Start, object? End)? _keys;

    internal MapEntry(in Run run, object? value, bool isGap)
        : base(run, isGap ? Tag.Gap : default) => Value = value;

    internal MapEntry(string kind, object? start, object? end, object? value, bool isGap)
        : this(default, value, isGap) => _keys = (kind, start, end);

    internal MapEntry(MapEntry other)
        : base(other) => (_keys, Value) = (other._keys, other.Value);

    // Start, End and Size are declared again also so that they come before Value in Export-Csv.
    public override object? Start => _keys is { } keys ? keys.Start : base.Start;

    public override object? End => _keys is { } keys ? keys.End : base.End;

    public override object? Size => _keys is null ? base.Size : null;

    public object? Value { get; }

    public override string Kind => _keys?.Kind ?? base.Kind;

    public override bool IsEmpty => false;

    public override string ToString() => _keys is { } keys ? KeyText.Of(keys.Start, keys.End) : base.ToString();

    internal override Range With(in Run run) => new MapEntry(run, Value, IsMissing);
}
