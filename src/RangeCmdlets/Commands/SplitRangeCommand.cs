using Ranges.Lists;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Split, "Range", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Size))]
[OutputType(typeof(Range))]
public sealed class SplitRangeCommand : RowsCommand
{
    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Size))]
    public object? Size { get; set; }

    [Parameter(ParameterSetName = nameof(Size))]
    [ValidateNotNull]
    public object? Stride { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(PartCount))]
    public object? PartCount { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(PrefixLength))]
    [ValidateRange(0, 128)]
    public int PrefixLength { get; set; }

    private protected override bool IsCutting => true;

    private protected override void Begin()
    {
        BeginOutput();

        // A file must not take the old one's place with rows left out.
        var sink = new RangeSink(Split);
        Input.Begin(
            source => Session.Open(source with { OnBadRow = OutFile is null ? Report : null }, sink),
            Input.Given(nameof(Range), Range));
    }

    private protected override void Finish()
    {
        Input.End();
        Output.Commit();
    }

    private void Split(Range range)
    {
        foreach (Run piece in range.IsEmpty ? [] : Pieces(range.Run))
        {
            ((IWorkMonitor)this).Pulse("Splitting");
            Output.Write(range.With(piece));
        }
    }

    private IEnumerable<Run> Pieces(Run run) =>
        PartCount is not null ? Splitter.IntoParts(run, AmountReader.Read(PartCount, "-PartCount", 1))
        : Size is null ? Splitter.IntoSubnets(run, PrefixLength)
        : Stride is null ? Splitter.BySize(run, AmountReader.Read(Size, "-Size", 1, run.Series))
        : Splitter.Sliding(
            run, AmountReader.Read(Size, "-Size", 1, run.Series), AmountReader.Read(Stride, "-Stride", 1, run.Series));
}
