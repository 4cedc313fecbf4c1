namespace Ranges.Commands;

/// <summary>A cmdlet whose ranges come from -Range, the pipeline or files.</summary>
public abstract class RangeInputCommand : FileCommand
{
    private protected RangeInputCommand()
    {
    }

    [Parameter(Position = 0)]
    public object? Range { get; set; }
}
