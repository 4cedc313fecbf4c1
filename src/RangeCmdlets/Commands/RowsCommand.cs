using System.Runtime.CompilerServices;
using Ranges.Completion;
using Ranges.Output;

namespace Ranges.Commands;

/// <summary>A cmdlet that reads a list and emits rows, for each group if asked, down the pipeline or into a file.</summary>
public abstract class RowsCommand : FileCommand
{
    private IRowOutput? _output;
    private RowColumns? _columns;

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

    /// <summary>Whether results may be only parts of the rows that they come from.</summary>
    private protected virtual bool IsCutting => false;

    private protected RowColumns RowColumns => _columns ??= new RowColumns(Input.Columns.Group, IsCutting);

    private protected void BeginOutput(Action<object>? write = null) => _output = OpenOutput(OutFile, write ?? Write);

    private protected override ColumnChoice ChooseColumns() =>
        base.ChooseColumns() with { Group = Options.Column(GroupBy, "-GroupBy") };

    [MethodImpl(Runtime.Hot)]
    private void Write(object row)
    {
        object result = RowColumns.Add(row);
        WriteObject(GroupBy is null ? result : Display.Views.Typed(result, "Grouped"));
    }
}
