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
        if (!IsBound(nameof(Difference)) && !HasOtherInput)
            throw Options.Invalid("There is nothing to compare the reference with.", "Give it in -Difference, through the pipeline or with -Path.");
        Session.Offer(Reference);
        Session.Offer(Difference);
        Session.Open(new SourceOptions("-Reference") { IsArgument = true, Columns = Columns }, _reference = new SetSink(Session)).ReadAll(Typed(Reference));
        BeginInput(_difference = new SetSink(Session), Given(nameof(Difference), Difference));
    }

    private protected override void Finish()
    {
        EndInput();
        WriteObject(new SetComparison(_reference!.Content, _difference!.Content));
    }
}
