namespace Ranges.Commands;

[Cmdlet(VerbsCommon.New, "RangeSet")]
[OutputType(typeof(RangeSet))]
public class NewRangeSetCommand : RangeInputCommand
{
    private SetSink? _set;

    private protected override void Begin() => BeginInput(_set = new SetSink(Session));

    private protected override void Finish()
    {
        EndInput();
        WriteObject(new RangeSet(_set!.Content));
    }
}
