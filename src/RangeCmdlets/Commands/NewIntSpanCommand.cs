namespace Ranges.Commands;

[Cmdlet(VerbsCommon.New, "IntSpan")]
[OutputType(typeof(RangeSet))]
public sealed class NewIntSpanCommand : NewRangeSetCommand
{
    private protected override RangeKind ChosenKind() => base.ChosenKind() is null or IntegerKind
        ? IntegerKind.Instance
        : throw new RangeException(
            ErrorId.KindMismatch, "New-IntSpan makes sets of integers only.", "Use New-RangeSet for other kinds.");
}
