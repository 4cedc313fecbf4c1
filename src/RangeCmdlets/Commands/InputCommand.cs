using System.Runtime.CompilerServices;
using Ranges.Completion;

namespace Ranges.Commands;

/// <summary>A cmdlet that reads rows, from an argument or the pipeline.</summary>
public abstract class InputCommand : ParsingCommand
{
    private protected InputCommand()
    {
    }

    [Parameter(ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public virtual object? Property { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public virtual object? StartProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? EndProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? SizeProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? MaskProperty { get; set; }

    [Parameter]
    public SwitchParameter SkipInvalid { get; set; }

    private protected virtual ColumnChoice ChooseColumns() =>
        Options.Columns("-", Property, StartProperty, EndProperty, SizeProperty, MaskProperty);

    private protected override InputSettings Describe()
    {
        InputSettings settings = base.Describe();
        return settings with { Reading = settings.Reading with { SkipInvalid = SkipInvalid }, Columns = ChooseColumns() };
    }

    [MethodImpl(Runtime.Hot)]
    private protected override void Process()
    {
        if (Input.IsPiped && !(Input.ReadsLines && Input.TryTakeLines(InputObject)))
            Take(InputObject);
    }

    /// <summary>Takes a piped object, which for some cmdlets may be something else than a row.</summary>
    [MethodImpl(Runtime.Hot)]
    private protected virtual void Take(object? input) => Input.Take(input);
}
