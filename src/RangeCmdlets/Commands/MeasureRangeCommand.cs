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
        _within = ReadWithin(Within);
        BeginInput(_groups = new GroupedSetSink(Session));
    }

    private protected override void Finish()
    {
        EndInput();
        foreach (var (group, set) in GroupBy is null ? _groups!.Sets.DefaultIfEmpty((null, SetContent.Empty)) : _groups!.Sets)
        {
            var measurement = new Measurement(set, _within?.Content, group);
            string view = (GroupBy is null ? "" : "Grouped") + (_within is null ? "" : "Within");
            WriteObject(view.Length == 0 ? measurement : Display.Views.Typed(measurement, view));
        }
    }
}
