using System.Collections;
using Ranges.Allocating;
using Ranges.Sets;

namespace Ranges;

/// <summary>A block of a pool and who holds it, or one event in its history. Immutable.</summary>
public sealed class Allocation : IExported
{
    private readonly Run _run;

    internal Allocation(long id, in Run run, string pool, IStoreOrigin origin) => (Id, _run, Pool, Origin) = (id, run, pool, origin);

    /// <summary>Never used twice in a store. What is left of a block after part was released keeps it.</summary>
    public long Id { get; }

    public object Start => _run.StartValue;

    public object End => _run.EndValue;

    public object Size => _run.BoxedSize;

    public string Kind => _run.Series.Kind.Name;

    public string Pool { get; }

    public string? Owner { get; internal init; }

    public string? Key { get; internal init; }

    /// <summary>When the action happened, in local time.</summary>
    public DateTime Time { get; internal init; }

    /// <summary>Requested, Registered or Released.</summary>
    public string Action { get; internal init; } = "";

    /// <summary>The account and machine that did it.</summary>
    public string Actor { get; internal init; } = "";

    public IDictionary? Attribute { get; internal init; }

    public object? Data { get; internal init; }

    public string Text => ToString();

    Run IRanged.Run => _run;

    internal Run Run => _run;

    internal IStoreOrigin Origin { get; }

    IEnumerable<(string Name, object? Value)> IExported.Fields() =>
    [
        (nameof(Id), Id), (nameof(Pool), Pool), (nameof(Owner), Owner), (nameof(Key), Key), (nameof(Time), new DateTimeOffset(Time)),
        (nameof(Action), Action), (nameof(Actor), Actor),
        .. Attribute?.Keys.Cast<string>().Select(name => (nameof(Attribute) + name, Attribute[name])) ?? [], (nameof(Data), Data),
    ];

    public override string ToString() => _run.ToString();

    /// <summary>What is left of this allocation without some of its values.</summary>
    internal IEnumerable<Allocation> Without(IEnumerable<Run> parts) =>
        SetContent.Of(_run).Except(SetContent.Of(parts)).CanonicalRuns().Select(rest => With(rest));

    /// <summary>A part of this allocation, or an event in its history.</summary>
    internal Allocation With(in Run run, string? action = null, DateTime? time = null, string? actor = null) => new(Id, run, Pool, Origin)
    {
        Owner = Owner,
        Key = Key,
        Time = time ?? Time,
        Action = action ?? Action,
        Actor = actor ?? Actor,
        Attribute = Attribute,
        Data = Data,
    };
}
