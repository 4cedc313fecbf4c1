namespace Ranges.Commands;

[Cmdlet(VerbsData.Expand, "Range")]
[OutputType(typeof(long), typeof(DateTime), typeof(TimeSpan), typeof(string), typeof(Address))]
public sealed class ExpandRangeCommand : RangeInputCommand
{
    private SetSink? _set;

    private protected override void Begin() => Input.Begin(_set = new SetSink(Session), Input.Given(nameof(Range), Range));

    private protected override void Finish()
    {
        Input.End();
        foreach (object member in _set!.Content.Runs().SelectMany(run => run.Members()))
            WriteObject(member);
    }
}
