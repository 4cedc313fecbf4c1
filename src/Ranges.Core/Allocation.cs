using System.Collections;
using Ranges.Allocating;
using Ranges.Sets;

namespace Ranges;

/// <summary>A block of a pool and who holds it, or one event in its history. Immutable.</summary>
public class Allocation : IExported
{
    private readonly Run _run;
    private readonly Allocation? _whole;
    private IDictionary? _attribute;
    private object? _data;

    internal Allocation(long id, in Run run, AllocationRecord record, Allocation? whole = null) =>
        (Id, _run, Record, _whole) = (id, run, record, whole);

    /// <summary>For the classes that the cmdlets derive, to add the attributes as properties.</summary>
    internal Allocation(Allocation other) => (Id, _run, Record, _whole) = (other.Id, other._run, other.Record, other._whole);

    /// <summary>Never used twice in a store. What is left of a block after part was released keeps it.</summary>
    public long Id { get; }

    public object Start => _run.StartValue;

    public object End => _run.EndValue;

    public object Size => _run.BoxedSize;

    public string Kind => _run.Series.Kind.Name;

    public string Pool => Record.Pool;

    public string? Owner => Record.Owner;

    public string? Key => Record.Key;

    /// <summary>When the action happened, in local time.</summary>
    public DateTime Time => Record.Time.ToLocalTime();

    /// <summary>Requested or Registered; in history also Changed, Released or Expired.</summary>
    public string Action => Record.Action;

    /// <summary>The account and machine that did it; empty for an expiry.</summary>
    public string Actor => Record.Actor;

    /// <remarks>Made when first asked for, as is Data, so that a million blocks do not hold a million copies.</remarks>
    public IDictionary? Attribute => _attribute ??=
        Record.ReadJson(Record.AttributesJson) is IDictionary fields ? FieldTable.Of(FieldTable.Pairs(fields)) : null;

    public object? Data => _data ??= Record.ReadJson(Record.DataJson);

    public string Text => ToString();

    /// <summary>The moment from which it is no longer held, in local time; null for never.</summary>
    public DateTime? Expires => Record.Expires?.ToLocalTime();

    /// <summary>The network, where the block is exactly one.</summary>
    public string? Cidr => BlockText.CidrOf(_run);

    public int? PrefixLength => BlockText.PrefixLengthOf(_run);

    Run IRanged.Run => _run;

    internal Run Run => _run;

    /// <summary>The values as they were granted, of which this may be a piece.</summary>
    internal Run Block => _whole?.Block ?? _run;

    internal AllocationRecord Record { get; }

    internal IStoreOrigin Origin => Record.Origin;

    IEnumerable<(string Name, object? Value)> IExported.Fields() =>
    [
        (nameof(Id), Id), (nameof(Pool), Pool), (nameof(Owner), Owner), (nameof(Key), Key), (nameof(Time), new DateTimeOffset(Time)),
        (nameof(Action), Action), (nameof(Actor), Actor),
        .. Attribute?.Keys.Cast<string>().Select(name => (nameof(Attribute) + name, Attribute[name])) ?? [], (nameof(Data), Data),
        (nameof(Expires), Record.Expires is { } end ? new DateTimeOffset(end).ToLocalTime() : null),
    ];

    public override string ToString() => _run.ToString();

    /// <summary>What is left of this allocation without some of its values.</summary>
    internal IEnumerable<Allocation> Without(IReadOnlyCollection<Run> parts) =>
        parts.Count == 0 ? [this]
        : parts.Contains(_run) ? []
        : SetContent.Of(_run).Except(SetContent.Of(parts)).CanonicalRuns().Select(Piece);

    internal Allocation Piece(Run run) => run == _run ? this : new(Id, run, Record, _whole ?? this);

    /// <summary>The same values after a change, or as an event in their history.</summary>
    internal Allocation With(AllocationRecord record) => new(Id, _run, record, _whole);
}
