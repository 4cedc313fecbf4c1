namespace Ranges.Commands;

[Cmdlet(VerbsCommon.New, "RangeSet")]
[OutputType(typeof(RangeSet))]
public class NewRangeSetCommand : RangeInputCommand
{
    private SetSink? _set;

    private protected override void Begin() => Input.Begin(_set = new SetSink(Session), Input.Given(nameof(Range), Range));

    private protected override void Finish()
    {
        Input.End();
        WriteObject(new RangeSet(_set!.Content));
    }
}
