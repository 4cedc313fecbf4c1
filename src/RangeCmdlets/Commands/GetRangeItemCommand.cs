using Ranges.Lists;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Get, "RangeItem", SupportsShouldProcess = true)]
[OutputType(typeof(Range), typeof(MapEntry))]
public sealed class GetRangeItemCommand : RowsCommand
{
    private readonly List<Range> _unsorted = [];
    private SetSink? _within;
    private Exclusions? _except;

    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter]
    public object? Within { get; set; }

    [Parameter]
    public object? Except { get; set; }

    [Parameter]
    public RangeOrder Order { get; set; }

    private protected override bool IsCutting => IsBound(nameof(Within)) || IsBound(nameof(Except));

    private protected override void Begin()
    {
        BeginOutput();
        Range = Live(Range);
        Session.Offer(Range);
        _within = Input.ReadWithin(Within);
        _except = Input.Given(nameof(Except), Except) is var (_, except) ? new Exclusions(Session, except, Input.Columns) : null;
        Input.Begin(new RangeSink(Clip), TakeKeyedMap(Range) ? null : Input.Given(nameof(Range), Range));
    }

    private protected override void Take(object? input)
    {
        input = Live(input);
        if (!TakeKeyedMap(input))
            Input.Take(input);
    }

    private protected override void Finish()
    {
        Input.End();
        foreach (Range range in _unsorted
            .GroupBy(range => Quote.Invariant(GroupBy is null ? null : range.Group), StringComparer.OrdinalIgnoreCase)
            .SelectMany(group => RangeSorter.Sort(group, Order)))
        {
            Output.Write(range);
        }
        Output.Commit();
    }

    /// <summary>The reader would see only the ranges of a serialised map, not its values.</summary>
    private object? Live(object? input) =>
        Deserialized.Is(input, typeof(RangeMap)) ? Deserialized.Revive(input, Session.Kind) : input;

    /// <summary>Keys with no successor can be neither clipped nor sorted anew, so their entries pass as they are.</summary>
    private bool TakeKeyedMap(object? input)
    {
        if (IsCutting || IsBound(nameof(Order)) || ObjectModel.Current.Unwrap(input) is not RangeMap { HasKeys: true } map)
            return false;
        foreach (MapEntry entry in map.GetEntries())
            Output.Write(entry);
        return true;
    }

    private void Clip(Range range)
    {
        foreach (Range part in range.IsEmpty ? [] : IsCutting ? PartsOf(range) : [range])
        {
            if (IsBound(nameof(Order)))
                _unsorted.Add(part);
            else
                Output.Write(part);
        }
    }

    private IEnumerable<Range> PartsOf(Range range) =>
        from inside in _within?.Content.Clip(range.Run) ?? [range.Run]
        from left in _except?.From(inside, GroupBy is null ? null : range.Group) ?? [inside]
        select range.With(left);
}
