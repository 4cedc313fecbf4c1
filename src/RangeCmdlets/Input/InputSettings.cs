namespace Ranges.Input;

/// <summary>
/// What the parameters of one call say about its input. Each base class of the cmdlets adds those that it declares.
/// </summary>
internal sealed record InputSettings(ReadOptions Reading)
{
    public ColumnChoice Columns { get; init; } = ColumnChoice.None;

    /// <summary>Null for a cmdlet that reads no files.</summary>
    public FileSettings? Files { get; init; }
}
