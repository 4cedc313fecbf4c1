using System.Collections;
using System.Globalization;
using System.Numerics;
using Ranges.Allocating;
using Ranges.Store.Database;
using Ranges.Store.Json;

namespace Ranges.Store.Pools;

/// <summary>
/// The arguments that an allocation was first asked for with, which a repeat under its key must match. They are stored as
/// an array in the order of this record's members. Only the attributes that were given count, so that a repeat still
/// matches after the pool's defaults have changed. An expiry does not count.
/// </summary>
internal sealed record KeyArguments(
    int Count, BigInteger? Size, BigInteger? Align, int? PrefixLength, string Strategy, string? Owner, IDictionary Attributes, string? DataJson,
    string? Within = null)
{
    /// <summary>Those of a registration have no size, and this in place of a strategy.</summary>
    private bool IsRegistration => Strategy == Actions.Registered;

    public static KeyArguments OfRequest(BlockRequest request, Grant grant, Scope? within) => new(
        request.Count, request.Size, request.Align, request.PrefixLength, request.Strategy.ToString(), Stored.KeyOf(grant.Terms.Owner),
        grant.Given, grant.Terms.DataJson, within?.Text);

    public static KeyArguments OfRegistration(int count, Grant grant) =>
        new(count, null, null, null, Actions.Registered, Stored.KeyOf(grant.Terms.Owner), grant.Given, grant.Terms.DataJson);

    public static KeyArguments FromJson(string json)
    {
        var items = (object?[])new TypedJsonReader(null).Read(json)!;
        return new KeyArguments(
            (int)items[0]!, (BigInteger?)items[1], (BigInteger?)items[2], (int?)items[3], (string)items[4]!, (string?)items[5],
            (IDictionary)items[6]!, (string?)items[7], (string?)items.ElementAtOrDefault(8));
    }

    /// <summary>Whether all that was first given under a key is still held.</summary>
    public static bool IsWhole(IReadOnlyList<Allocation> held) => held.All(piece => piece.Run == piece.Block)
        && held[0].Record.RequestJson!.StartsWith($"[{held.Count.ToString(CultureInfo.InvariantCulture)},", StringComparison.Ordinal);

    /// <summary>Names an argument of a repeat that is neither as it was first, nor as the allocation has it now; else null.</summary>
    /// <param name="repeat">The arguments of the repeat.</param>
    /// <param name="held">What is held under the key; none where the first request is a row of the same call.</param>
    /// <param name="pool">Its pool.</param>
    /// <param name="within">The repeat's -Within.</param>
    public string? DifferenceFrom(KeyArguments repeat, IReadOnlyList<Allocation> held, StoredPool pool, Scope? within) =>
        (IsRegistration ? MisfitOf(repeat, held, within) : ShapeDifference(repeat))
        ?? OwnerDifference(repeat, held) ?? AttributeDifference(repeat, held, pool) ?? DataDifference(repeat, held);

    private static string? Differ(string name, object? first, object? now) =>
        Equals(first, now) ? null : $"{name} was {Shown(first)}, and is now {Shown(now)}";

    private static string Shown(object? value) => value is null ? "not given" : Quote.Of(value);

    private static string? TextOf(object? attribute) => attribute is null ? null : AttributeRule.SearchText(attribute);

    /// <summary>A registration chose no blocks, so a request for more than the default need only be met by what is held.</summary>
    private static string? MisfitOf(KeyArguments repeat, IReadOnlyList<Allocation> held, Scope? within)
    {
        bool IsAligned(Run run, BigInteger by) => ((run.Start.Big - run.Series.Origin.Big) % by).IsZero;
        bool IsNetwork(Run run, int prefix) =>
            prefix <= run.Series.AddressBits && run.Size == BigInteger.One << (run.Series.AddressBits - prefix) && IsAligned(run, run.Size);
        string? name = repeat.Count > 1 && repeat.Count != held.Count ? "-Count"
            : repeat.Size > 1 && held.Any(one => one.Run.Size != repeat.Size) ? "-Size"
            : held.Any(one => !IsAligned(one.Run, repeat.Align!.Value)) ? "-Align"
            : repeat.PrefixLength is { } length && held.Any(one => !IsNetwork(one.Run, length)) ? "-PrefixLength"
            : within is not null && held.Any(one => !within.Values.Contains(one.Run)) ? "-Within"
            : null;
        return name is null ? null : $"what was registered does not fit {name}";
    }

    private string? ShapeDifference(KeyArguments repeat) =>
        Differ("-Count", Count, repeat.Count) ?? Differ("-PrefixLength", PrefixLength, repeat.PrefixLength) ?? Differ("-Size", Size, repeat.Size)
        ?? Differ("-Align", Align, repeat.Align) ?? Differ("-Strategy", Strategy, repeat.Strategy) ?? Differ("-Within", Within, repeat.Within);

    /// <summary>Between a registration and a request, only what both give is compared.</summary>
    private bool IsAlike(string? first, string? repeat) => first == repeat || (IsRegistration && (first is null || repeat is null));

    private string? OwnerDifference(KeyArguments repeat, IReadOnlyList<Allocation> held) =>
        IsAlike(Owner, repeat.Owner) || held.Any(one => Stored.KeyOf(one.Owner) == repeat.Owner) ? null : "-Owner differs";

    private string? DataDifference(KeyArguments repeat, IReadOnlyList<Allocation> held) =>
        IsAlike(DataJson, repeat.DataJson) || held.Any(one => one.Record.DataJson == repeat.DataJson) ? null : "-Data differs";

    private string? AttributeDifference(KeyArguments repeat, IReadOnlyList<Allocation> held, StoredPool pool)
    {
        foreach (string name in Attributes.Keys.Cast<string>().Concat(repeat.Attributes.Keys.Cast<string>()))
        {
            object? given = repeat.Attributes[name];
            string? meant = TextOf(given ?? pool.Definition.Attributes.Find(name)?.Default);
            if (!IsAlike(TextOf(Attributes[name]), TextOf(given)) && !held.Any(one => TextOf(one.Attribute?[name]) == meant))
                return Differ($"-Attribute {Quote.Of(name)}", Attributes[name], given);
        }

        return null;
    }
}
