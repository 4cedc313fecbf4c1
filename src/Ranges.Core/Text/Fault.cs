namespace Ranges.Text;

/// <summary>Why input could not be read. The problem continues a sentence that starts with the quoted text.</summary>
internal sealed record Fault(ErrorId Id, string Problem, string Advice)
{
    /// <summary>The item at fault, once known.</summary>
    public string? Text { get; init; }

    /// <summary>Where the item starts in a longer list, counted from 1; else 0.</summary>
    public int Position { get; init; }

    /// <summary>Whether a later row may still show how to read the text.</summary>
    public bool IsUnsettled { get; init; }

    public string Describe(string place)
    {
        string where = string.Join(
            ", ", new[] { place, Position > 0 ? $"character {Position}" : "" }.Where(part => part.Length > 0));
        return (where.Length > 0 ? where + ": " : "") + (Text is null ? Problem : $"{Quote.Of(Text)} {Problem}");
    }

    public RangeException ToException(string place, object? target = null) =>
        new(Id, Describe(place), Advice) { Target = target ?? Text };
}
