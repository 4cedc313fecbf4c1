namespace Ranges.Text;

/// <summary>How collapsed text is laid out. The defaults give text that reads back.</summary>
internal sealed record TextStyle
{
    public static TextStyle Default { get; } = new();

    /// <summary>Null for the format's own: a comma, or a line for each block with a mask.</summary>
    public string? Separator { get; init; }

    /// <summary>Null for the kind's own.</summary>
    public string? RangeSeparator { get; init; }

    /// <summary>Runs with fewer members are written member by member.</summary>
    public int MinimumRun { get; init; } = 2;

    public int? MaxLength { get; init; }
}
