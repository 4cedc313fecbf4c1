using Ranges.Completion;
using Ranges.Output;

namespace Ranges.Commands;

/// <summary>A cmdlet that reads a list and emits rows, for each group if asked, down the pipeline or into a file.</summary>
public abstract class RowsCommand : FileCommand
{
    private IRowOutput? _output;

    private protected RowsCommand()
    {
    }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? GroupBy { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    /// <summary>Opened before any input is read, so that a bad path fails early.</summary>
    private protected IRowOutput Output => _output!;

    private protected void BeginOutput(Action<object>? write = null) =>
        _output = OpenOutput(OutFile, write ?? (GroupBy is null ? null : row => WriteObject(Display.Views.Typed(row, "Grouped"))));

    private protected override ColumnChoice ChooseColumns() => base.ChooseColumns() with { Group = Options.Column(GroupBy, "-GroupBy") };
}
