using Ranges.Lists;
using Ranges.Output;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Get, "Gapfiller", SupportsShouldProcess = true)]
[OutputType(typeof(Range))]
public sealed class GetGapfillerCommand : SweepCommand
{
    private const string PoolAdvice = "For what is free in it, use Get-RangeAllocation $pool | Get-Gapfiller -Within $pool.";

    private Func<Bounds?>? _bounds;
    private ListSink? _rows;
    private bool _hasTaken;

    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter]
    public object? Lower { get; set; }

    [Parameter]
    public object? Upper { get; set; }

    [Parameter]
    [Alias("Wit", "With", "Withi")]
    public object? Within { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? WithinGroupBy { get; set; }

    [Parameter]
    public GapSegment Segment { get; set; }

    [Parameter]
    public Consolidation Consolidate { get; set; }

    [Parameter]
    public SwitchParameter Expand { get; set; }

    private protected override bool IsCutting => Segment == GapSegment.Needed;

    private protected override void Begin()
    {
        if (IsBound(nameof(Within)) && (IsBound(nameof(Lower)) || IsBound(nameof(Upper))))
            throw Options.Invalid("-Within already says where the bounds are.", "Give it, or -Lower and -Upper.");
        if (Expand && OutFile is not null)
        {
            throw Options.Invalid(
                "-OutFile writes ranges, not members.", "Leave out -Expand, or pipe the members to Set-Content.");
        }

        BeginOutput(Expand ? WriteMembers : null);
        Session.Offer(Range);
        WithinArgument.WarnOfPool(Input, Range, PoolAdvice);
        _bounds = WithinArgument.Read(Input, Within, WithinGroupBy, leavesOutHeld: Segment == GapSegment.Gaps) is { } within
            ? () => within.For(Lists.Groups)
            : BoundsReader.ReadLimits(Session, Input.Given(nameof(Lower), Lower), Input.Given(nameof(Upper), Upper));
        _rows = new ListSink(Lists, 0, Segment == GapSegment.Gaps || OutFile is not null ? KeptData.None : KeptData.Rows);
        Input.Begin(_rows, Input.Given(nameof(Range), Range));
    }

    private protected override void Take(object? input)
    {
        if (!_hasTaken)
            WithinArgument.WarnOfPool(Input, input, PoolAdvice);
        _hasTaken = true;
        Input.Take(input);
    }

    private protected override void Finish()
    {
        Input.End();
        RowColumns.Sample = _rows!.Sample;
        bool hasSegments = Segment != GapSegment.Gaps;
        var rule = hasSegments ? new MergeRule(Consolidate, KeepsMembers: OutFile is null) : MergeRule.Adjacent;
        Run(new GapSweep(rule, Segment, Output.SinkFor(Lists, new SweepShape(MarksGaps: hasSegments))), _bounds!());
    }

    private void WriteMembers(object range)
    {
        foreach (object member in ((Range)range).Run.Members())
            WriteObject(member);
    }
}
