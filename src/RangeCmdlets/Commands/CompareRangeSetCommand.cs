namespace Ranges.Commands;

[Cmdlet(VerbsData.Compare, "RangeSet")]
[OutputType(typeof(SetComparison))]
public sealed class CompareRangeSetCommand : FileCommand
{
    private SetSink? _reference;
    private SetSink? _difference;

    [Parameter(Mandatory = true, Position = 0)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public object? Reference { get; set; }

    [Parameter(Position = 1)]
    public object? Difference { get; set; }

    private protected override void Begin()
    {
        if (!IsBound(nameof(Difference)) && !Input.HasOtherInput)
            throw Options.Invalid("There is nothing to compare the reference with.", "Give it in -Difference, through the pipeline or with -Path.");
        Session.Offer(Reference);
        Session.Offer(Difference);
        Input.Preview(Reference, Difference);
        Session.Open(Input.ArgumentSource("-Reference"), _reference = new SetSink(Session)).ReadAll(Input.Typed(Reference));
        Input.Begin(_difference = new SetSink(Session), Input.Given(nameof(Difference), Difference));
    }

    private protected override void Finish()
    {
        Input.End();
        WriteObject(new SetComparison(_reference!.Content, _difference!.Content));
    }
}
