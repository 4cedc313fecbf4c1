namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Remove, "Range")]
[OutputType(typeof(RangeSet), typeof(RangeMap))]
public sealed class RemoveRangeCommand : ChangeSetCommand
{
    [Parameter(Position = 1)]
    [Alias("Map", "M", "Ma")]
    public override object? Set { get; set; }

    private protected override bool Adds => false;
}
