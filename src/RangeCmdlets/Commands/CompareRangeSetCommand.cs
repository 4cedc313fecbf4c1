namespace Ranges.Commands;

[Cmdlet(VerbsData.Compare, "RangeSet")]
[OutputType(typeof(SetComparison))]
public sealed class CompareRangeSetCommand : FileCommand
{
    private SetSink? _reference;
    private SetSink? _difference;
    private object? _piped;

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
        {
            throw Options.Invalid(
                "There is nothing to compare the reference with.",
                "Give it in -Difference, through the pipeline or with -Path.");
        }

        Session.Offer(Reference);
        Session.Offer(Difference);
        Input.Preview(Reference, Difference);
        Session.Open(Input.ArgumentSource("-Reference"), _reference = new SetSink(Session)).ReadAll(Input.Typed(Reference));
        Input.Begin(_difference = new SetSink(Session), Input.Given(nameof(Difference), Difference));
    }

    private protected override void Take(object? input)
    {
        _piped = input;
        Input.Take(input);
    }

    private protected override void Finish()
    {
        Input.End();
        var comparison = new SetComparison(_reference!.Content, _difference!.Content);
        if (comparison.Relation == SetRelation.Equal && MapOf(Reference) is { } one && MapOf(Difference ?? _piped) is { } other
            && (FirstChange(one, other) ?? FirstChange(other, one)) is { } changed)
        {
            WriteWarning(
                $"The maps have the same ranges, but their values differ, as at {Quote.Of(changed)}. Values are not compared here. "
                    + "To see them all, use Compare-Object (Get-RangeItem $a) (Get-RangeItem $b) -Property Text, Value.");
        }

        WriteObject(comparison);
    }

    /// <summary>The first start of an entry at which the other map's value reads differently.</summary>
    private static Run? FirstChange(RangeMap map, RangeMap other) => (
        from entry in map.GetEntries()
        let start = entry.Run with { End = entry.Run.Start }
        where !Equals(DataColumns.ToCell(entry.Value)?.ToString(), DataColumns.ToCell(other.EntryOf([start])?.Value)?.ToString())
        select (Run?)start).FirstOrDefault();

    private RangeMap? MapOf(object? value) =>
        Deserialized.IsOrWas(value, typeof(RangeMap)) ? Deserialized.Revive(value, Session.Kind) as RangeMap : null;
}
