namespace Ranges.Commands;

[Cmdlet(VerbsCommon.New, "RangeSet")]
[OutputType(typeof(RangeSet))]
public class NewRangeSetCommand : EndsCommand
{
    private SetSink? _set;

    private protected override void Begin()
    {
        _set = new SetSink(Session);
        BeginRanges(source => Session.Open(source, _set), Input.Given(nameof(Range), Range));
    }

    private protected override void Finish()
    {
        Input.End();
        WriteObject(new RangeSet(_set!.Content));
    }
}
