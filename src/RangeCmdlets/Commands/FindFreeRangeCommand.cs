using Ranges.Allocating;
using Ranges.Lists;
using Ranges.Sets;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Find, "FreeRange", SupportsShouldProcess = true)]
[OutputType(typeof(Range))]
public sealed class FindFreeRangeCommand : RowsCommand
{
    private readonly List<Run> _networks = [];
    private GroupedSetSink? _used;
    private SetSink? _within;

    [Parameter(Position = 0)]
    [Alias("Used")]
    public object? Range { get; set; }

    [Parameter(Mandatory = true)]
    [AllowNull]
    [AllowEmptyString]
    public object? Within { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object Count { get; set; } = 1;

    [Parameter]
    [ValidateNotNull]
    public object? Size { get; set; }

    [Parameter]
    [ValidateRange(0, 128)]
    public int PrefixLength { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Align { get; set; }

    [Parameter]
    public AllocationStrategy Strategy { get; set; }

    private protected override void Begin()
    {
        BeginOutput();
        Session.Offer(Range);
        _within = Input.ReadWithin(Within, _networks);
        Input.Begin(_used = new GroupedSetSink(Session), Input.Given(nameof(Range), Range));
    }

    private protected override void Finish()
    {
        Input.End();
        BlockRequest request = BlockOptions.Read(
            Count, Size, Align, IsBound(nameof(PrefixLength)) ? PrefixLength : null, Strategy, Session.Kind);
        SetContent held = (ObjectModel.Current.Unwrap(Within) as Pool)?.Held ?? SetContent.Empty;
        SetContent edges = BlockRequest.EdgesOf(_networks);
        List<Range> blocks = [.. (GroupBy is null ? _used!.Sets.DefaultIfEmpty((null, SetContent.Empty)) : _used!.Sets).SelectMany(used =>
            FreeSearch.Find(_within!.Content, used.Set.Union(held), edges, request, PlaceOf(used.Group))
                .Select(block => Ranges.Range.Of(block, Tag.Of(0, isGenerated: true), used.Group)))];
        blocks.ForEach(Output.Write);
        Output.Commit();
    }

    private static string PlaceOf(object? group) => group is null ? "-Within" : $"In the group {Quote.Of(group)}, -Within";
}
