using Ranges.Completion;

namespace Ranges.Commands;

/// <summary>
/// A cmdlet that also takes one range as -Start and -End. Beside rows, the two are short for -StartProperty and
/// -EndProperty, as PowerShell would read them if they were no parameters.
/// </summary>
public abstract class EndsCommand : RangeInputCommand
{
    private protected EndsCommand()
    {
    }

    [Parameter]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Start { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? End { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    [Alias("Sta", "Star")]
    public override object? StartProperty { get; set; }

    /// <summary>Whether -Start and -End are values, since nothing else in the call can bring the ranges.</summary>
    private protected bool HasEnds => (IsBound(nameof(Start)) || IsBound(nameof(End))) && !HasRows;

    private protected virtual bool HasRows => SourceCount > 0;

    /// <summary>How many of the pipeline, -Range and the files are given.</summary>
    private protected int SourceCount => new[]
    {
        MyInvocation.ExpectingInput || IsBound(nameof(InputObject)), IsBound(nameof(Range)), (Path ?? LiteralPath) is not null,
    }.Count(isGiven => isGiven);

    private protected override ColumnChoice ChooseColumns()
    {
        if ((IsBound(nameof(Start)) && StartProperty is not null) || (IsBound(nameof(End)) && EndProperty is not null))
        {
            throw Options.Invalid(
                "An end was given twice.",
                "Give values in -Start and -End, or columns in -StartProperty and -EndProperty.");
        }

        return HasEnds
            ? Options.Columns("-", Property, StartProperty, EndProperty, size: null, MaskProperty)
            : Options.Columns("-", Property, StartProperty ?? Start, EndProperty ?? End, SizeProperty, MaskProperty);
    }

    /// <summary>Says where the ranges are to go, and reads those of -Start and -End, or of the argument.</summary>
    private protected void BeginRanges(Func<SourceOptions, IRowReader> open, (string, object?)? argument)
    {
        if (!HasEnds)
        {
            Input.Begin(open, argument);
            return;
        }

        // -Size reaches here as -SizeProperty, which it abbreviates.
        (string, object?)? end = Input.Given(nameof(End), End);
        if (Input.Given(nameof(Start), Start) is not { } start || (end is null) == (SizeProperty is null))
            throw Options.Invalid("A range needs -Start and -End.", "Give both, or give it as text, such as 1-10 or 1..inf.");
        var (source, row) = BoundsReader.RowOf(
            start, end ?? ("-Size", Input.Typed(SizeProperty)), endIsSize: end is null, isBounds: false);
        Input.Begin(_ => open(source), (start.Name, row));
    }
}
