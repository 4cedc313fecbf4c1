namespace Ranges.Commands;

/// <summary>A cmdlet that reads files and has no other use for the name -Format.</summary>
public abstract class FileCommand : PathCommand
{
    private protected FileCommand()
    {
    }

    [Parameter]
    public FileFormat Format { get; set; }

    private protected override FileSettings DescribeFiles() => base.DescribeFiles() with { Format = Format };
}
