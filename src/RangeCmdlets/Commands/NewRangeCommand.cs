using Ranges.Lists;
using Ranges.Output;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.New, "Range")]
[OutputType(typeof(Range))]
public sealed class NewRangeCommand : ParsingCommand
{
    [Parameter(Position = 0)]
    public object? Start { get; set; }

    [Parameter(Position = 1)]
    public object? End { get; set; }

    [Parameter]
    public object? Size { get; set; }

    [Parameter]
    [ValidateSet("1", "+1", "+", "-1", "-", "0", ".")]
    public string Strand { get; set; } = "0";

    [Parameter]
    public object? Data { get; set; }

    private protected override void Finish()
    {
        Run run = RangeFactory.Create(
            Session, Input.Given(nameof(Start), Start), Input.Given(nameof(End), End), Input.Given(nameof(Size), Size));
        var range = Ranges.Range.Of(run, Tag.Of(Strands.Find(Strand) ?? 0), data: Data);
        WriteObject(Data is null ? range : new RowColumns().Add(range));
    }
}
