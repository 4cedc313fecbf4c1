using System.Numerics;
using Ranges.Lists;
using Ranges.Reading;
using Ranges.Sets;

namespace Ranges;

/// <summary>
/// The members from Start to End, both included. Immutable. Ranges are ordered by start, then end, and equal when
/// they have the same members, whatever their Data and Strand. The empty range has no ends.
/// </summary>
public class Range : IRanged, IEquatable<Range>, IComparable
{
    private readonly Run _run;
    private object? _data;

    internal Range(in Run run, Tag tag = default, object? group = null, object? data = null) =>
        (_run, Tag, Group, _data) = (run, tag, group, data);

    /// <summary>For the classes that the cmdlets derive, to add a row's columns.</summary>
    internal Range(Range other) => (_run, Tag, Group, _data) = (other._run, other.Tag, other.Group, other._data);

    public static Range Empty { get; } = new(default(Run));

    public virtual object? Start => HasRun ? _run.StartValue : null;

    public virtual object? End => HasRun ? _run.EndValue : null;

    /// <summary>The number of members: Int64 where it fits, BigInteger beyond.</summary>
    public virtual object? Size => HasRun ? _run.BoxedSize : 0L;

    public virtual string Kind => (KindIfAny ?? IntegerKind.Instance).Name;

    public object? Group { get; }

    /// <summary>The object that the range was read from.</summary>
    public object? Data => _data is FileRow row ? _data = ObjectModel.Current.Present(row) : _data;

    /// <summary>1, -1, or 0 for none.</summary>
    public int Strand => Tag.Strand;

    public bool IsMissing => Tag.IsMissing;

    public bool IsGenerated => Tag.IsGenerated;

    public virtual bool IsEmpty => !HasRun;

    /// <summary>The collapsed text, from which an exported range is read again.</summary>
    public string Text => ToString();

    /// <summary>The network, such as 10.20.1.0/24; null unless the values are exactly one block of addresses.</summary>
    public string? Cidr => BlockText.CidrOf(_run);

    public int? PrefixLength => BlockText.PrefixLengthOf(_run);

    Run IRanged.Run => _run;

    internal ref readonly Run Run => ref _run;

    internal Tag Tag { get; }

    /// <summary>Data, without making a PowerShell object of a file's row.</summary>
    internal object? RawData => _data;

    private bool HasRun => _run.Series is not null;

    private RangeKind? KindIfAny => _run.Series?.Kind;

    private SetContent Members => HasRun || IsEmpty
        ? SetContent.Of(HasRun ? [_run] : [])
        : throw new RangeException(
            ErrorId.KindMismatch, "The keys of this map have no successor, so its entries have no members.", "Compare with Start and End.");

    public static Range Parse(string text) => Arguments.ReadRanges(text, null) is { Count: <= 1 } ranges
        ? ranges.FirstOrDefault() ?? Empty
        : throw new RangeException(
            ErrorId.InvalidRange, $"{Quote.Of(text)} is more than one range.", "Use [Ranges.RangeSet] for a list.");

    /// <summary>Whether the value or range lies wholly inside. A blank value never does.</summary>
    public bool Contains(object? other, StrandTest strandTest = StrandTest.Ignore) =>
        Agrees(other, strandTest) && new RangeSet(Members).Contains(other!);

    public bool Overlaps(object? other, StrandTest strandTest = StrandTest.Ignore) =>
        Agrees(other, strandTest) && new RangeSet(Members).Overlaps(other!);

    /// <summary>Whether one starts right after the other ends.</summary>
    public bool IsAdjacentTo(object other, StrandTest strandTest = StrandTest.Ignore) =>
        !IsEmpty && Arguments.ReadSet(other, KindIfAny) is { RangeCount: 1 } set && Agrees(other, strandTest) && !Overlaps(other)
            && Members.Union(set).RangeCount == 1;

    /// <summary>What this range shares with another, or with all of an array of others; it may be empty.</summary>
    public Range Intersect(object other, StrandTest strandTest = StrandTest.Ignore)
    {
        IEnumerable<object?> operands = ObjectModel.ItemsOf(ObjectModel.Current.Unwrap(other))?.Cast<object?>() ?? [other];
        SetContent shared = operands.Aggregate(Members, (rest, operand) => rest.Intersect(Arguments.ReadSet(operand, KindIfAny)));
        if (shared.RangeCount > 1)
        {
            throw new RangeException(
                ErrorId.InvalidRange,
                $"What they share, {Quote.Of(shared)}, is more than one range.",
                "Use the Intersect method of a set.");
        }
        List<Range> all = [this, .. Arguments.ReadRanges(other, KindIfAny)];
        return all.All(range => range.Agrees(all.ToArray(), strandTest)) ? Spanning(shared, all) : Empty;
    }

    /// <summary>The smallest range that holds this one and the others.</summary>
    public Range Cover(params object[] others)
    {
        List<Range> all = [this, .. Arguments.ReadRanges(others, KindIfAny)];
        return Spanning(SetAlgebra.Join(SetOperation.Union, all.ConvertAll(range => range.Members)), all);
    }

    /// <summary>The range moved up by a number of members or a TimeSpan; down if that is negative.</summary>
    public Range Offset(object distance) =>
        AmountReader.Read(distance, nameof(distance), series: _run.Series) is var by ? Moved(by, by) : this;

    /// <summary>The range shortened at both ends; lengthened if the distance is negative.</summary>
    public Range Inset(object distance) =>
        AmountReader.Read(distance, nameof(distance), series: _run.Series) is var by ? Moved(by, -by) : this;

    public bool Equals(Range? other, StrandTest strandTest) => Equals(other) && Agrees(other, strandTest);

    public bool Equals(Range? other) =>
        other is not null && Kind == other.Kind
            && (_run == other._run && HasRun || ToString().Equals(other.ToString(), StringComparison.OrdinalIgnoreCase));

    public override bool Equals(object? obj) => obj is string text
        ? HasRun ? Arguments.TryReadSet(text, KindIfAny)?.SetEquals(Members) == true : text == ToString()
        : Equals(obj as Range);

    public override int GetHashCode() => _run.Start.GetHashCode() ^ _run.End.GetHashCode();

    public int CompareTo(object? obj)
    {
        if ((obj as Range ?? (obj is null ? null : Parse(Quote.Invariant(obj)))) is not { HasRun: true } other)
            return HasRun ? 1 : 0;
        KindCatalog.Unify(KindIfAny, other.KindIfAny);
        return HasRun ? _run.CompareTo(other._run) : -1;
    }

    public override string ToString() => HasRun ? _run.ToString() : "";

    internal static Range Of(in Run run, Tag tag = default, object? group = null, object? data = null) =>
        run.Series?.Kind is AddressKind ? new NetworkRange(run, tag, group, data) : new Range(run, tag, group, data);

    /// <summary>Other members with this range's data, group, strand and flags.</summary>
    internal virtual Range With(in Run run) => Of(run, Tag, Group, _data);

    private static Range Spanning(SetContent members, List<Range> sources)
    {
        Run[] runs = [.. members.Runs()];
        if (runs.Length == 0)
            return Empty;
        if (!runs[0].Series.Equals(runs[runs.Length - 1].Series))
        {
            throw new RangeException(
                ErrorId.KindMismatch, $"No one range reaches from {Quote.Of(runs[0])} to {Quote.Of(runs[runs.Length - 1])}.", "Use a set.");
        }
        int[] strands = [.. sources.Where(source => !source.IsEmpty).Select(source => source.Strand).Distinct()];
        return Of(
            runs[0] with { End = runs[runs.Length - 1].End },
            Tag.Of(strands.Length == 1 ? strands[0] : 0, isGenerated: true));
    }

    private bool Agrees(object? others, StrandTest test) => test == StrandTest.Ignore
        || Arguments.ReadRanges(others, KindIfAny).All(
            other => test == StrandTest.Weak ? Strand * other.Strand >= 0 : Strand * other.Strand > 0);

    private Range Moved(BigInteger start, BigInteger end)
    {
        if (Members.IsEmpty || _run.End.Big + end < _run.Start.Big + start)
            return Empty;
        return ObjectModel.Current.WithColumns(
            With(Kinds.Run.Checked(_run.Series.Widest, _run.Start.Big + start, _run.End.Big + end)));
    }
}
