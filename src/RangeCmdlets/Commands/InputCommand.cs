using System.Runtime.CompilerServices;
using Ranges.Completion;

namespace Ranges.Commands;

/// <summary>A cmdlet that reads rows, from an argument or the pipeline.</summary>
public abstract class InputCommand : ParsingCommand
{
    private ColumnChoice? _columns;
    private Func<SourceOptions, IRowReader>? _open;
    private IRowReader? _piped;

    private protected InputCommand()
    {
    }

    [Parameter(ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Property { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? StartProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? EndProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? SizeProperty { get; set; }

    [Parameter]
    public SwitchParameter SkipInvalid { get; set; }

    private protected ColumnChoice Columns => _columns ??= ChooseColumns();

    private protected bool HasPipedInput => MyInvocation.ExpectingInput || IsBound(nameof(InputObject));

    /// <summary>Whether rows come from anywhere but an argument.</summary>
    private protected virtual bool HasOtherInput => HasPipedInput;

    private protected virtual ColumnChoice ChooseColumns() => Options.Columns("-", Property, StartProperty, EndProperty, SizeProperty);

    private protected override ReadOptions CreateOptions() => base.CreateOptions() with { SkipInvalid = SkipInvalid };

    /// <summary>Reads -Within, or gives null if there is none. It comes before the input, which is checked against it.</summary>
    private protected SetSink? ReadWithin(object? argument, List<Run>? networks = null) =>
        IsBound("Within") ? BoundsReader.ReadWithin(Session, Typed(argument), Columns.Group, networks) : null;

    /// <summary>Says where all rows are to go, and reads those of the argument if there is one.</summary>
    private protected void BeginInput(IRowSink sink, (string Name, object? Value)? argument) => BeginInput(source => Session.Open(source, sink), argument);

    private protected void BeginInput(Func<SourceOptions, IRowReader> open, (string Name, object? Value)? argument)
    {
        _open = open;
        if (argument is not var (name, value))
            return;
        if (HasOtherInput)
        {
            throw Options.Invalid(
                $"Ranges were given both in {name} and through the pipeline or -Path.",
                "Give them in one way. Bounds to work within belong in -Within.");
        }
        Session.Offer(value);
        open(new SourceOptions(name) { IsArgument = true, Columns = Columns }).ReadAll(value);
    }

    private protected IRowReader OpenReader(string name) => _open!(new SourceOptions(name) { Columns = Columns });

    [MethodImpl(Runtime.Hot)]
    private protected override void Process()
    {
        if (_piped is not null || HasPipedInput)
            Take(_piped ??= OpenReader("Input"), InputObject);
    }

    private protected virtual void Take(IRowReader reader, object? input) => reader.Read(input);

    /// <summary>Reads whatever is left, after which every sink has all its rows.</summary>
    private protected virtual void EndInput()
    {
        _piped?.Complete();
        Session.Finish();
    }
}
