using Ranges.Sets;

namespace Ranges.Commands;

[Cmdlet(VerbsData.ConvertTo, "RangeString")]
[OutputType(typeof(string))]
public sealed class ConvertToRangeStringCommand : PathCommand
{
    private SetSink? _set;

    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter]
    public RangeStringFormat Format { get; set; }

    [Parameter]
    public FileFormat FileFormat { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string OutputSeparator { get; set; } = ",";

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutputRangeSeparator { get; set; }

    [Parameter]
    [ValidateRange(2, 1_000_000)]
    public int MinimumRun { get; set; } = 2;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    [Alias("Ma")]
    public int MaxLength { get; set; }

    private protected override FileSettings DescribeFiles() =>
        base.DescribeFiles() with { Format = FileFormat, FormatOption = "-FileFormat" };

    private protected override void Begin() => Input.Begin(_set = new SetSink(Session), Input.Given(nameof(Range), Range));

    private protected override void Finish()
    {
        Input.End();
        var style = new TextStyle
        {
            Separator = MyInvocation.BoundParameters.ContainsKey(nameof(OutputSeparator)) ? OutputSeparator : null,
            RangeSeparator = OutputRangeSeparator,
            MinimumRun = MinimumRun,
            MaxLength = MaxLength == 0 ? null : MaxLength,
        };
        foreach (string line in SetText.Lines(_set!.Content, Format, style))
            WriteObject(line);
    }
}
