namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Add, "Range")]
[OutputType(typeof(RangeSet))]
public sealed class AddRangeCommand : ChangeSetCommand
{
    private protected override bool Adds => true;
}
