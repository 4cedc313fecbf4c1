using System.Collections;
using Ranges.Maps;
using Ranges.Objects;
using Ranges.Reading;
using Ranges.Reading.Keys;
using Ranges.Sets;

namespace Ranges;

/// <summary>
/// Ranges that each have a value. Neighbours with equal values are one range. Mutable; any threads may read and change
/// one at once, each call is atomic, and one that fails changes nothing. It is not enumerable.
/// </summary>
public sealed class RangeMap
{
    private readonly object _gate = new();
    private readonly string? _keyKind;
    private volatile SegmentTree _tree;

    /// <param name="compareKeys">Orders keys that have no successor; null for a map over a kind.</param>
    /// <param name="equalValues">Says which neighbours merge; null for plain equality.</param>
    internal RangeMap(Comparison<object>? compareKeys, Func<object, object, bool>? equalValues)
    {
        _keyKind = compareKeys is null ? null : compareKeys == KeyText.Alphabetical ? KeyText.KindName : "Key";
        KeyOrder = compareKeys;
        HasValueComparer = equalValues is not null;
        _tree = new SegmentTree(
            compareKeys is null ? Cut.CompareMembers : (a, b) => compareKeys(a.Anchor, b.Anchor),
            equalValues ?? AreEqual);
    }

    /// <summary>For keys with no successor, "Text" in alphabetical order and "Key" in that of a comparer.</summary>
    public string Kind => _keyKind ?? (KindIfAny ?? IntegerKind.Instance).Name;

    public int RangeCount => JoinsLabels ? GetEntries().Count() : _tree.Count;

    /// <summary>The value of every key that has none of its own.</summary>
    public object? Default { get; internal set; }

    /// <summary>A copy of the entries as range text and value, from which a serialised map is made again.</summary>
    public IDictionary Assignments => GetEntries().Aggregate(new Allocating.FieldTable(StringComparer.Ordinal), (all, entry) =>
    {
        all[entry.Text] = entry.Value;
        return all;
    });

    /// <summary>The collapsed text of all that has a value.</summary>
    public string Text =>
        HasKeys ? string.Join(",", GetEntries()) : SetContent.Of(GetEntries().Select(entry => entry.Run)).ToString();

    /// <summary>Whether the keys have no successor, and so no kind.</summary>
    internal bool HasKeys => _keyKind is not null;

    internal bool JoinsLabels => KindIfAny is LabelKind && !HasValueComparer;

    internal Comparison<object>? KeyOrder { get; }

    internal bool HasValueComparer { get; }

    internal RangeKind? KindIfAny { get; set; }

    internal SegmentTree Tree
    {
        get => _tree;
        set => _tree = value;
    }

    public object? this[object? key]
    {
        get => GetValue(key);
        set => Set(key, value);
    }

    /// <summary>Overwrites and splits what is there. A null value erases.</summary>
    public void Set(object? range, object? value) =>
        Assign(Read(range).ConvertAll(stretch => stretch with { Value = ObjectModel.Current.Unwrap(value) }), noClobber: false);

    public void Remove(object? range) => Set(range, null);

    public bool IsFree(object? range) => _tree is var tree && Read(range).All(stretch => !tree.Overlapping(stretch).Any());

    public object? GetValue(object? key) => GetEntry(key) is { } entry ? entry.Value : Default;

    /// <summary>The whole range or gap that a key lies in; null for a blank key.</summary>
    public MapEntry? GetEntry(object? key) => HasKeys
        ? new Cell(ObjectModel.Current.Unwrap(key)).ToObject() is { } plain ? new MapWalker(this).EntryAt(new Cut(plain)) : null
        : EntryOf([.. Arguments.ReadProbes(key, KindIfAny, out _)]);

    /// <summary>The ranges that have a value, in order.</summary>
    public IEnumerable<MapEntry> GetEntries() => new MapWalker(this).Assigned().Select(ObjectModel.Current.WithColumns);

    /// <summary>
    /// The ranges and the gaps between them, from the one that holds a key, or with null from the first or last.
    /// </summary>
    public IEnumerable<MapEntry> GetEntries(object? from, bool descending = false) => new MapWalker(this)
        .Walk(from is null ? null : HasKeys ? new Cut(ObjectModel.Current.Unwrap(from)!) : Cut.Before(Arguments.ReadMember(from, KindIfAny)), descending)
        .Select(ObjectModel.Current.WithColumns);

    public override string ToString() =>
        string.Join("; ", GetEntries().Select(entry => $"{entry}={Quote.Invariant(entry.Value)}"));

    internal static IEnumerable<Segment> StretchesOf(IEnumerable<Run> canonical) =>
        canonical.Select(run => new Segment(Cut.Before(run), Cut.After(run), null));

    /// <summary>The one entry that all of a key's members lie in; null if it has none.</summary>
    internal MapEntry? EntryOf(ReadOnlySpan<Run> key)
    {
        if (key.IsEmpty)
            return null;
        Run[] runs = key is [{ Series.IsCanonical: true }] ? [key[0]] : [.. SetContent.Of(key.ToArray()).CanonicalRuns()];
        var walker = new MapWalker(this);
        MapEntry entry = walker.EntryAt(Cut.Before(runs[0]));

        // Labels such as web[8-12] lie in one entry for each digit count.
        bool IsInLikeEntry(Run run) => (run == runs[0] ? entry : walker.EntryAt(Cut.Before(run))) is var own && run.End <= own.Run.End
            && own.IsMissing == entry.IsMissing && (own.Value == entry.Value || _tree.AreEqual(own.Value!, entry.Value!));
        return runs.All(IsInLikeEntry)
            ? ObjectModel.Current.WithColumns(entry)
            : throw new RangeException(
                ErrorId.AmbiguousValue,
                $"{Quote.Of(SetContent.Of(runs))} reaches over more than one range or gap of the map.",
                "Look up single values, or use Get-RangeItem with -Within.");
    }

    internal void Assign(IReadOnlyCollection<Segment> stretches, bool noClobber)
    {
        lock (_gate)
        {
            SegmentTree tree = _tree;
            RangeKind? kind = KindCatalog.Unify(
                KindIfAny, HasKeys ? null : (stretches.FirstOrDefault()?.Start.Anchor as Series)?.Kind);
            foreach (Segment stretch in stretches)
            {
                if (noClobber && tree.Overlapping(stretch).FirstOrDefault() is { } taken)
                {
                    throw new RangeException(
                        ErrorId.RangeConflict,
                        $"{Quote.Of(Describe(stretch))} overlaps {Quote.Of(Describe(taken))}, which has the value {Quote.Of(taken.Value)}.",
                        "Leave out -NoClobber to overwrite it.");
                }

                tree = tree.With(stretch);
            }

            (KindIfAny, _tree) = (kind, tree);
        }
    }

    internal string Describe(Segment segment) =>
        HasKeys ? KeyText.Of(segment.Start.Anchor, segment.End.Anchor) : Cut.Between(segment.Start, segment.End).ToString();

    internal List<Segment> Read(object? range)
    {
        if (!HasKeys)
            return [.. StretchesOf(Arguments.ReadSet(range, KindIfAny).CanonicalRuns())];
        var stretches = new List<Segment>();
        new KeyReader(new SourceOptions("The argument") { IsArgument = true }, _tree.Compare, (stretch, _) => stretches.Add(stretch)).ReadAll(range);
        return stretches;
    }

    private static bool AreEqual(object a, object b) =>
        a is object[] first && b is object[] second ? first.SequenceEqual(second) : a.Equals(b);
}
