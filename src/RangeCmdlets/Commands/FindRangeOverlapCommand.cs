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
    [Alias("WithPa")]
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
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? WithMaskProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? WithParser { get; set; }

    [Parameter]
    public SwitchParameter Unique { get; set; }

    /// <summary>$rows | Find-RangeOverlap 1-5: with the first list from elsewhere, the one argument is the second.</summary>
    private bool IsShifted => Input.HasOtherInput && IsPositional(nameof(Range)) && !IsBound(nameof(With));

    private bool HasSecondFiles => WithPath is not null || WithLiteralPath is not null;

    private bool HasSecondList => IsShifted || IsBound(nameof(With)) || HasSecondFiles;

    private KeptData KeptOfSecond => Unique ? KeptData.None : KeptData.Rows;

    private protected override FileSettings DescribeFiles() =>
        base.DescribeFiles() with { HasOthers = HasSecondFiles && WithParser is null };

    private protected override void Begin()
    {
        if (WithGroupBy is not null && GroupBy is null)
            throw Options.Invalid("-WithGroupBy has no groups to match.", "Give -GroupBy too.");
        BeginOutput();
        Session.Offer(IsShifted ? Range : With);
        Input.Preview(Range, With);
        Input.Begin(new ListSink(Lists, 0, KeptData.Rows), IsShifted ? null : Input.Given(nameof(Range), Range));
    }

    private protected override void Finish()
    {
        // The second list has the columns and the layout of the first, unless it is given its own.
        ColumnChoice own = Options.Columns(
            "-With", WithProperty, WithStartProperty, WithEndProperty, WithSizeProperty, WithMaskProperty);
        bool hasOwn = own.NamesRange || own.Mask is not null;
        ColumnChoice columns = (hasOwn || WithParser is not null ? own : Input.Columns) with
        {
            Group = Options.Column(WithGroupBy, "-WithGroupBy") ?? Input.Columns.Group,
        };
        if (FilesToStream(columns, hasOwn) is { } files && TryStream((lists, _) => SweepOver(lists), files))
            return;
        ReadSecondList(new ListSink(Lists, 1, KeptOfSecond), columns, hasOwn);
        Input.End();
        Run(SweepOver(Lists));
    }

    private Sweep SweepOver(IListStore lists)
    {
        IResultSink sink = Output.SinkFor(lists, new SweepShape());
        return Unique ? new OverlappedSweep(HasSecondList, sink) : new OverlapSweep(HasSecondList, sink);
    }

    private SortedFiles.Member[]? FilesToStream(ColumnChoice secondColumns, bool hasOwn)
    {
        if (IsShifted || IsBound(nameof(With)) || WithParser is not null || OnlyFile is not { } file)
            return null;
        var first = new SortedFiles.Member(0, file, Input.Columns, KeptData.Rows);
        return Paths.Resolve(SessionState, WithPath, WithLiteralPath) switch
        {
            [] when !hasOwn => [first],
            [var second] => [new(1, second, secondColumns, KeptOfSecond), first],
            _ => null,
        };
    }

    private void ReadSecondList(IRowSink sink, ColumnChoice columns, bool hasOwn)
    {
        if (hasOwn)
            CallOptions.Expect(columns, Session.Unused ??= new UnusedOptions());
        if (WithParser is not null && !HasSecondFiles)
            WriteWarning("-WithParser had no effect, since there is no -WithPath.");
        if (WithGroupBy is not null && !HasSecondList)
            WriteWarning("-WithGroupBy had no effect, since there is no second list.");

        if (IsShifted || IsBound(nameof(With)))
        {
            SourceOptions source = Input.ArgumentSource("-With");
            Session.Open(source with { Columns = columns, HasLiterals = source.HasLiterals && !hasOwn }, sink).ReadAll(
                Input.Typed(IsShifted ? Range : With));
        }

        foreach (InputFile file in Paths.Resolve(SessionState, WithPath, WithLiteralPath))
        {
            Input.ReadFile(
                file,
                Session.Open(new SourceOptions(file.Name) { Columns = columns }, sink),
                WithParser is null ? null : ByOwnParser);
        }
    }

    private FileSettings ByOwnParser(FileSettings first) =>
        new() { Parser = WithParser, ParserOption = "-WithParser", Encoding = first.Encoding };
}
