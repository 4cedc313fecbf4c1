namespace Ranges;

/// <summary>A holding of a store that was replaced, which the copy in its place does not know. Immutable.</summary>
public sealed class LostHolding
{
    internal LostHolding(string pool, string text, string? owner, string? key) =>
        (Pool, Text, Owner, Key) = (pool, text, owner, key);

    public string Pool { get; }

    public string Text { get; }

    public string? Owner { get; }

    public string? Key { get; }

    public override string ToString() => Text;
}
