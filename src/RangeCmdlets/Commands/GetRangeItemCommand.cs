using Ranges.Lists;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Get, "RangeItem", SupportsShouldProcess = true)]
[OutputType(typeof(Range), typeof(MapEntry))]
public sealed class GetRangeItemCommand : RowsCommand
{
    private readonly List<Range> _unsorted = [];
    private SetSink? _within;

    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter]
    public object? Within { get; set; }

    [Parameter]
    public RangeOrder Order { get; set; }

    private protected override void Begin()
    {
        BeginOutput();
        Range = Live(Range);
        Session.Offer(Range);
        _within = Input.ReadWithin(Within);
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
    private object? Live(object? input) => Deserialized.Is(input, typeof(RangeMap)) ? Deserialized.Revive(input, Session.Kind) : input;

    /// <summary>Keys with no successor can be neither clipped nor sorted anew, so their entries pass as they are.</summary>
    private bool TakeKeyedMap(object? input)
    {
        if (_within is not null || IsBound(nameof(Order)) || ObjectModel.Current.Unwrap(input) is not RangeMap { HasKeys: true } map)
            return false;
        foreach (MapEntry entry in map.GetEntries())
            Output.Write(entry);
        return true;
    }

    private void Clip(Range range)
    {
        foreach (Range part in range.IsEmpty ? [] : _within is null ? [range] : _within.Content.Clip(range.Run).Select(run => range.With(run)))
        {
            if (IsBound(nameof(Order)))
                _unsorted.Add(part);
            else
                Output.Write(part);
        }
    }
}
