using Ranges.Lists;
using Ranges.Output;

namespace Ranges.Commands;

[Cmdlet(VerbsData.Import, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(Range))]
public sealed class ImportRangeCommand : SweepCommand
{
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter]
    public SwitchParameter Sorted { get; set; }

    private protected override FileSettings DescribeFiles() => base.DescribeFiles() with { PipesPaths = true };

    private protected override void Begin()
    {
        if (!Input.HasOtherInput)
            throw Options.Invalid("There is no file to import.", "Give it in -Path, or pipe files in.");
        BeginOutput();
        Input.Begin(Sorted ? new ListSink(Lists, 0, KeptData.Rows) : new RangeSink(Output.Write), null);
    }

    private protected override void Take(object? input) => (ObjectModel.Current.Unwrap(input) switch
    {
        FileInfo file => [new InputFile(file.FullName, file.Name)],
        string path => Paths.Resolve(SessionState, [path], null),
        var other => throw new RangeException(
            ErrorId.InvalidFile, $"{Quote.Of(other)} is not a file.", "Pipe in files or paths; use Get-RangeItem for objects."),
    }).ForEach(Input.TakeFile);

    private protected override void Finish()
    {
        Input.End();
        if (Sorted)
            Run(new MergeSweep(new MergeRule(Consolidation.None), Output.SinkFor(Lists, new SweepShape())));
        else
            Output.Commit();
    }
}
