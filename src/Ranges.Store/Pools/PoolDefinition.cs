using System.Collections;
using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Json;

namespace Ranges.Store.Pools;

/// <summary>What a pool is, apart from its allocations.</summary>
/// <param name="Range">Its values.</param>
/// <param name="Reserved">Those that no request gets.</param>
/// <param name="Edges">Network and broadcast addresses, which no request for single hosts gets.</param>
/// <param name="Reuse">When released values go out again.</param>
/// <param name="Attributes">The declared fields.</param>
internal sealed record PoolDefinition(SetContent Range, SetContent Reserved, SetContent Edges, ReusePolicy Reuse, AttributeRules Attributes)
{
    /// <summary>How long a released or expired value is kept back.</summary>
    public TimeSpan Quarantine { get; init; }

    public RangeKind Kind => Range.Kind!;

    public SetContent Usable => Range.Except(Reserved);

    /// <summary>Where the pool's ends lie, which shows if a kind made of script blocks has been changed.</summary>
    private string Fingerprint => $"{Quote.Invariant(Range.Parts[0].First.Start.Big)}-{Quote.Invariant(Range.Parts[Range.Parts.Count - 1].Last.End.Big)}";

    public static PoolDefinition FromJson(string json, RangeKind? ownKind)
    {
        var fields = (IDictionary)new TypedJsonReader(ownKind).Read(json)!;
        var definition = new PoolDefinition(
            Set(nameof(Range)),
            Set(nameof(Reserved)),
            Set(nameof(Edges)),
            (ReusePolicy)Enum.Parse(typeof(ReusePolicy), (string)fields[nameof(Reuse)]!),
            new AttributeRules((IDictionary?)fields[nameof(Attributes)]))
        {
            Quarantine = (TimeSpan?)fields[nameof(Quarantine)] ?? TimeSpan.Zero,
        };
        return definition.Fingerprint == (string)fields[nameof(Fingerprint)]!
            ? definition
            : throw new RangeException(
                ErrorId.KindMismatch,
                $"The kind {definition.Kind} gives other ordinals than when the pool was made.",
                "Pass the kind as it was then.");

        SetContent Set(string name) => ((RangeSet)fields[name]!).Snapshot();
    }

    /// <summary>Equal definitions give equal text.</summary>
    /// <remarks>Reserved values outside the range are kept, so that they are still reserved if the pool grows back over them.</remarks>
    public string ToJson() => TypedJsonWriter.Write(FieldTable.Of(
    [
        (nameof(Range), new RangeSet(Range)),
        (nameof(Reserved), new RangeSet(Reserved.Union(SetContent.Of([], Kind)))),
        (nameof(Edges), new RangeSet(Edges.Intersect(Range))),
        (nameof(Reuse), Reuse),
        (nameof(Attributes), Attributes.Declarations),
        (nameof(Fingerprint), Fingerprint),
        .. Quarantine > TimeSpan.Zero ? new (string, object?)[] { (nameof(Quarantine), Quarantine) } : [],
    ]))!;
}
