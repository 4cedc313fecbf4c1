using Ranges.Completion;
using Ranges.Lists;
using Ranges.Output;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Find, "RangeOverlap", SupportsShouldProcess = true)]
[OutputType(typeof(Overlap), typeof(Range))]
public sealed class FindRangeOverlapCommand : SweepCommand
{
    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter(Position = 1)]
    public object? With { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? WithPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? WithLiteralPath { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? WithProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? WithStartProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? WithEndProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? WithSizeProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? WithGroupBy { get; set; }

    [Parameter]
    public SwitchParameter Unique { get; set; }

    /// <summary>$rows | Find-RangeOverlap 1-5: with the first list from elsewhere, the one argument is the second.</summary>
    private bool IsShifted => HasOtherInput && IsPositional(nameof(Range)) && !IsBound(nameof(With));

    private bool HasSecondList => IsShifted || IsBound(nameof(With)) || WithPath is not null || WithLiteralPath is not null;

    private protected override void Begin()
    {
        if (WithGroupBy is not null && GroupBy is null)
            throw Options.Invalid("-WithGroupBy has no groups to match.", "Give -GroupBy too.");
        BeginOutput();
        Session.Offer(IsShifted ? Range : With);
        BeginInput(new ListSink(Lists, 0, KeptData.Rows), IsShifted ? null : Given(nameof(Range), Range));
    }

    private protected override void Finish()
    {
        // The second list has the columns of the first, unless it is given its own.
        ColumnChoice columns =
            Options.Columns("-With", WithProperty, WithStartProperty, WithEndProperty, WithSizeProperty) is { NamesRange: true } own
                ? own
                : Columns;
        columns = columns with { Group = Options.Column(WithGroupBy, "-WithGroupBy") ?? Columns.Group };
        var second = new ListSink(Lists, 1, Unique ? KeptData.None : KeptData.Rows);
        if (IsShifted || IsBound(nameof(With)))
            Session.Open(new SourceOptions("-With") { IsArgument = true, Columns = columns }, second).ReadAll(Typed(IsShifted ? Range : With));
        foreach (InputFile file in Paths.Resolve(SessionState, WithPath, WithLiteralPath))
            ReadFile(file, Session.Open(new SourceOptions(file.Name) { Columns = columns }, second));
        EndInput();

        IResultSink sink = Output.SinkFor(Lists, new SweepShape());
        Run(Unique ? new OverlappedSweep(HasSecondList, sink) : new OverlapSweep(HasSecondList, sink));
    }
}
