using Ranges.Completion;
using Ranges.Lists;
using Ranges.Output;
using Ranges.Sets;

namespace Ranges.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "Range")]
[OutputType(typeof(Measurement))]
public sealed class MeasureRangeCommand : RangeInputCommand
{
    private const string PoolAdvice =
        "Its Used, Free and PercentUsed say how full it is; Get-RangeAllocation gives what is held.";

    private GroupedSetSink? _groups;
    private WithinBounds? _within;
    private bool _hasTaken;

    [Parameter]
    [Alias("Wi", "Wit", "With", "Withi")]
    public object? Within { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? WithinGroupBy { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? GroupBy { get; set; }

    private protected override ColumnChoice ChooseColumns() =>
        base.ChooseColumns() with { Group = Options.Column(GroupBy, "-GroupBy") };

    private protected override void Begin()
    {
        Session.Offer(Range);
        WithinArgument.WarnOfPool(Input, Range, PoolAdvice);
        _within = WithinArgument.Read(Input, Within, WithinGroupBy);
        Input.Begin(_groups = new GroupedSetSink(Session), Input.Given(nameof(Range), Range));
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
        Bounds? bounds = _within?.For(_groups!.Sets.Select(rows => rows.Group));
        foreach (var (group, _) in bounds?.Groups ?? [])
            _groups!.AddGroup(group);
        foreach (var (group, set) in GroupBy is null ? _groups!.Sets.DefaultIfEmpty((null, SetContent.Empty)) : _groups!.Sets)
        {
            var measurement = new Measurement(set, bounds?.Of(group).Set, group);
            string view = (GroupBy is null ? "" : "Grouped") + (_within is null ? "" : "Within");
            PSObject result = view.Length == 0 ? PSObject.AsPSObject(measurement) : Display.Views.Typed(measurement, view);
            RowColumns.AddGroupNote(result, Input.Columns.Group, group);
            WriteObject(result);
        }
    }
}
