namespace Ranges.Reading;

/// <summary>What the user has said about all input of one call.</summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    public RangeKind? Kind { get; init; }

    public TextOptions Text { get; init; } = TextOptions.Default;

    public bool SkipInvalid { get; init; }

    /// <summary>Whether a cell of Any, All or * is the whole kind. False where one such cell would undo a whole record.</summary>
    public bool TakesAny { get; init; } = true;
}
