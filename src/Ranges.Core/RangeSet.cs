using System.Numerics;
using Ranges.Reading;
using Ranges.Sets;

namespace Ranges;

/// <summary>
/// Members of one kind, held as sorted ranges that neither overlap nor touch. Mutable; equal to any set with the same
/// members. Any threads may read and change one at once: each call is atomic. Arguments are read as cmdlets read
/// ranges, and a call that fails changes nothing. It is not enumerable, so that a huge set stays one object.
/// </summary>
public sealed class RangeSet : IEquatable<RangeSet>
{
    /// <summary>Up to this many ranges are cheaper to change one by one than to merge.</summary>
    private const int FewRanges = 64;

    private readonly object _gate = new();
    private SetContent _content;
    private bool _isShared = true;

    public RangeSet()
        : this(SetContent.Empty)
    {
    }

    public RangeSet(object ranges)
        : this(Arguments.ReadSet(ranges, null))
    {
    }

    internal RangeSet(SetContent content) => _content = content;

    public string Kind => (KindIfAny ?? IntegerKind.Instance).Name;

    /// <summary>The number of members: Int64 where it fits, BigInteger beyond.</summary>
    public object Size => Amount.Box(Read(content => content.Size));

    public object Count => Size;

    public int RangeCount => Read(content => content.RangeCount);

    public object? Minimum => Read(content => content.Minimum);

    public object? Maximum => Read(content => content.Maximum);

    public bool IsEmpty => Read(content => content.IsEmpty);

    /// <summary>The collapsed text, from which a serialised set is read again.</summary>
    public string Text => ToString();

    /// <summary>The text as tables show it, where a block of addresses is a network. It reads back too.</summary>
    public string Ranges => SetText.Shown(Snapshot());

    internal RangeKind? KindIfAny => _content.Kind;

    /// <summary>
    /// The saved versions that this set stems from, by store and name. Sets that its methods make inherit them.
    /// </summary>
    internal IReadOnlyDictionary<string, DateTime>? Versions { get; set; }

    public static RangeSet operator +(RangeSet left, object right) => left.Union(right);

    public static RangeSet operator -(RangeSet left, object right) => left.Except(right);

    public static RangeSet operator *(RangeSet left, object right) => left.Intersect(right);

    public static RangeSet operator %(RangeSet left, object right) => left.SymmetricDifference(right);

    public static RangeSet Parse(string text) => new(text);

    public void Add(params object[] ranges) => Change(ranges, add: true);

    public void Remove(params object[] ranges) => Change(ranges, add: false);

    /// <summary>Removes those of the given members that are in the set, and adds the rest.</summary>
    public void Toggle(params object[] ranges)
    {
        SetContent other = ReadArgument(ranges);
        lock (_gate)
            _content = SetAlgebra.Join(SetOperation.SymmetricDifference, [Snapshot(), other]);
    }

    public void Clear()
    {
        lock (_gate)
            _content = new SetContent(_content.Kind, []);
    }

    public RangeSet Clone() => Derive(Snapshot());

    /// <summary>Whether all of the values and ranges are inside. A blank value is never inside.</summary>
    public bool Contains(params object[] values) => Test(values, all: true);

    /// <summary>Whether any member of the values and ranges is inside.</summary>
    public bool Overlaps(params object[] values) =>
        values is null or [null] ? throw Arguments.IsNull() : Test(values, all: false);

    public RangeSet Union(params object[] sets) => Join(SetOperation.Union, [sets]);

    /// <summary>What this set shares with one list, or with each of an array of sets.</summary>
    public RangeSet Intersect(object set) => Join(SetOperation.Intersect, Arguments.OperandsOf(set));

    public RangeSet Intersect(object first, object second, params object[] more) =>
        Join(SetOperation.Intersect, [first, second, .. more ?? [null!]]);

    public RangeSet Except(params object[] sets) => Join(SetOperation.Except, [sets]);

    /// <summary>The members that are in some of the sets, this one included, but not in all.</summary>
    public RangeSet SymmetricDifference(object set) => Join(SetOperation.SymmetricDifference, Arguments.OperandsOf(set));

    public RangeSet SymmetricDifference(object first, object second, params object[] more) =>
        Join(SetOperation.SymmetricDifference, [first, second, .. more ?? [null!]]);

    /// <summary>All other members of the kind; for labels, all other names of the same spelling and length.</summary>
    public RangeSet Complement() => Derive(Snapshot().Complement());

    public RangeSet Complement(object within) => Derive(ReadArgument(within).Except(Snapshot()));

    public bool IsSubsetOf(object other) => Snapshot().Except(ReadArgument(other)).IsEmpty;

    public bool IsSupersetOf(object other) => ReadArgument(other).Except(Snapshot()).IsEmpty;

    public SetRelation Relation(object other) => new SetComparison(Snapshot(), ReadArgument(other)).Relation;

    /// <summary>The number of members below a member, or -1 for a value that is none.</summary>
    public object IndexOf(object value)
    {
        Run member = Arguments.ReadMember(value, KindIfAny);
        return Amount.Box(
            Read(content => content.Contains(member) ? content.CountBelow(member.Series, member.Start) : BigInteger.MinusOne));
    }

    /// <summary>The member at an index. Negative indexes count from the end.</summary>
    public object ElementAt(object index)
    {
        BigInteger at = AmountReader.Read(index, nameof(index));
        return Read(content => content.MemberAt(at.Sign < 0 ? content.Size + at : at))
            ?? throw new RangeException(
                ErrorId.NotFound,
                $"The set has no member at index {Quote.Invariant(at)}.",
                $"Its size is {Quote.Invariant(Size)}, and indexes count from 0.");
    }

    public Range[] GetRanges() => RangesOf(Snapshot());

    public Range[] GetRanges(object within) => RangesOf(Snapshot().Intersect(ReadArgument(within)));

    public bool Equals(RangeSet? other) => other is not null && Snapshot().SetEquals(other.Snapshot());

    public override bool Equals(object? obj) => obj switch
    {
        string text => Arguments.TryReadSet(text, KindIfAny) is { } other && Snapshot().SetEquals(other),
        _ => Equals(obj as RangeSet),
    };

    public override int GetHashCode() => Read(content => content.IsEmpty ? 0 : content.Parts[0].First.GetHashCode());

    public override string ToString() => Snapshot().ToString();

    /// <summary>The members as they are now. Later changes go to a copy that shares all leaves but those they touch.</summary>
    internal SetContent Snapshot()
    {
        lock (_gate)
        {
            _isShared = true;
            return _content;
        }
    }

    internal void Change(SetContent other, bool add)
    {
        lock (_gate)
        {
            KindCatalog.Unify(_content.Kind, other.Kind);
            if (other.Parts.Sum(part => part.Count) > FewRanges || _content.Kind is null)
            {
                _content = add ? _content.Union(other) : _content.Except(other);
                return;
            }

            foreach (Run run in other.CanonicalRuns())
                Change(run, add);
        }
    }

    private static Range[] RangesOf(SetContent content) => [.. content.Runs().Select(run => Range.Of(run))];

    private void Change(object[] ranges, bool add)
    {
        if (!Arguments.TryReadInteger(ranges, KindIfAny, out Run integer))
        {
            Change(ReadArgument(ranges), add);
            return;
        }

        lock (_gate)
            Change(integer, add);
    }

    /// <summary>The caller holds the lock.</summary>
    private void Change(in Run run, bool add)
    {
        if (_isShared)
            (_content, _isShared) = (_content.Clone(), false);
        _content.Change(run, add);
    }

    private SetContent ReadArgument(object? ranges) => Arguments.ReadSet(ranges, KindIfAny);

    private T Read<T>(Func<SetContent, T> read)
    {
        lock (_gate)
            return read(_content);
    }

    private bool Test(object[]? values, bool all)
    {
        IReadOnlyList<Run>? probes = Arguments.ReadProbes(values, KindIfAny, out bool anyBlank);
        lock (_gate)
        {
            foreach (Run probe in probes)
            {
                if (all ? !_content.Contains(probe) : _content.Clip(probe).Any())
                    return !all;
            }
        }

        return all && !anyBlank;
    }

    private RangeSet Join(SetOperation operation, object?[] operands) =>
        Derive(SetAlgebra.Join(operation, [Snapshot(), .. operands.Select(ReadArgument)]));

    private RangeSet Derive(SetContent content) => new(content) { Versions = Versions };
}
