using System.Numerics;
using Ranges.Lists;
using Ranges.Output;

namespace Ranges.Commands;

[Cmdlet(VerbsData.Merge, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(Range))]
public sealed class MergeRangeCommand : SweepCommand
{
    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter]
    public Consolidation Consolidate { get; set; }

    [Parameter]
    [ValidateNotNull]
    [Alias("Ma")]
    public object? MaxGap { get; set; }

    [Parameter]
    public SwitchParameter KeepData { get; set; }

    /// <summary>Without the alias -M, which here could as well mean -MaxGap.</summary>
    [Parameter]
    [ValidateRange(1L, long.MaxValue)]
    public new long MemoryLimit { get => base.MemoryLimit; set => base.MemoryLimit = value; }

    private protected override void Begin()
    {
        if (MaxGap is not null && Consolidate != Consolidation.Adjacent)
            throw Options.Invalid($"-MaxGap merges more than -Consolidate {Consolidate} allows.", "Give one of them.");
        BeginOutput();
        Input.Begin(new ListSink(Lists, 0, KeepData ? KeptData.Everything : KeptData.None), Input.Given(nameof(Range), Range));
    }

    private protected override void Finish()
    {
        if (!KeepData && OnlyFile is { } file && TryStream(SweepOver, new SortedFiles.Member(0, file, Input.Columns, KeptData.None)))
            return;
        Input.End();
        Run(SweepOver(Lists, Session.Kind));
    }

    private MergeSweep SweepOver(IListStore lists, RangeKind? kind) => new(
        new MergeRule(Consolidate, MaxGap is null || kind is null ? default : ReadMaxGap(kind), KeepData),
        Output.SinkFor(lists, new SweepShape(DataAsArray: KeepData)));

    private Ordinal ReadMaxGap(RangeKind kind) =>
        Ordinal.FromBig(BigInteger.Min(AmountReader.Read(MaxGap, "-MaxGap", 0, kind.AllSeries is [var series] ? series : null), Ordinal.MaxValue.Big));
}
