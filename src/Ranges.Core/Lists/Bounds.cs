using Ranges.Sets;

namespace Ranges.Lists;

/// <summary>What a sweep is confined to: a set, or one value on one side with the input's own end on the other.</summary>
internal sealed record Bounds(SetContent Set, bool IsLowerOnly = false, bool IsUpperOnly = false)
{
    /// <summary>Where each group has a set of its own in place of the common one: those sets, in order.</summary>
    public IReadOnlyList<(object? Group, SetContent Set)> Groups { get; init; } = [];

    public Bounds Of(object? group) =>
        Groups.Count == 0 ? this : new(ByKey.TryGetValue(KeyOf(group), out SetContent? own) ? own : Set);

    public bool Has(object? group) => ByKey.ContainsKey(KeyOf(group));

    private Dictionary<string, SetContent> ByKey =>
        field ??= Groups.ToDictionary(own => KeyOf(own.Group), own => own.Set, StringComparer.OrdinalIgnoreCase);

    private static string KeyOf(object? group) => Characters.AsKey(Quote.Invariant(group));
}
