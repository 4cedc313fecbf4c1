using Ranges.Completion;
using Ranges.Sets;

namespace Ranges.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "Range")]
[OutputType(typeof(Measurement))]
public sealed class MeasureRangeCommand : RangeInputCommand
{
    private GroupedSetSink? _groups;
    private SetSink? _within;

    [Parameter]
    public object? Within { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? GroupBy { get; set; }

    private protected override ColumnChoice ChooseColumns() => base.ChooseColumns() with { Group = Options.Column(GroupBy, "-GroupBy") };

    private protected override void Begin()
    {
        Session.Offer(Range);
        _within = Input.ReadWithin(Within);
        Input.Begin(_groups = new GroupedSetSink(Session), Input.Given(nameof(Range), Range));
    }

    private protected override void Finish()
    {
        Input.End();
        foreach (var (group, set) in GroupBy is null ? _groups!.Sets.DefaultIfEmpty((null, SetContent.Empty)) : _groups!.Sets)
        {
            var measurement = new Measurement(set, _within?.Content, group);
            string view = (GroupBy is null ? "" : "Grouped") + (_within is null ? "" : "Within");
            WriteObject(view.Length == 0 ? measurement : Display.Views.Typed(measurement, view));
        }
    }
}
