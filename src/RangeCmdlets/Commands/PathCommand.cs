namespace Ranges.Commands;

/// <summary>A cmdlet that also reads files: those in -Path, and those that are piped in.</summary>
public abstract class PathCommand : InputCommand
{
    private protected PathCommand()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public virtual string[]? Path { get; set; }

    [Parameter]
    [Alias("PSPath", "LP")]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    public char Delimiter { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Encoding { get; set; }

    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Worksheet { get; set; }

    [Parameter]
    [ValidateNotNull]
    public virtual ScriptBlock? Parser { get; set; }

    private protected virtual FileSettings DescribeFiles() => new()
    {
        Path = Path,
        LiteralPath = LiteralPath,
        Delimiter = Delimiter == default ? null : Delimiter,
        Encoding = Encoding,
        NoHeader = NoHeader,
        Worksheet = Worksheet,
        Parser = Parser,
    };

    private protected override InputSettings Describe() => base.Describe() with { Files = DescribeFiles() };
}
