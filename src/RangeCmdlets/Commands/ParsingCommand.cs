using System.Globalization;
using Ranges.Completion;

namespace Ranges.Commands;

/// <summary>A cmdlet that reads values and range text.</summary>
public abstract class ParsingCommand : RangesCommand
{
    private RangeInput? _input;

    private protected ParsingCommand()
    {
    }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(KindCompleter))]
    public virtual object? Kind { get; set; }

    [Parameter]
    [ValidateRange(1, 1440)]
    public int Step { get; set; }

    [Parameter]
    [ValidateRange(2, 36)]
    public int Radix { get; set; } = 10;

    [Parameter]
    [ValidateNotNull]
    public object? Separator { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? RangeSeparator { get; set; }

    [Parameter]
    public SwitchParameter EndExclusive { get; set; }

    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? DateFormat { get; set; }

    /// <summary>Does all of this call's reading.</summary>
    private protected RangeInput Input => _input ??= new RangeInput(this, Describe());

    private protected ReadSession Session => Input.Session;

    private protected virtual InputSettings Describe() => new(new ReadOptions
    {
        Kind = ChosenKind(),
        Text = new TextOptions
        {
            Separator = Separator is null ? null : Options.Separator(Separator, "-Separator"),
            RangeSeparator = RangeSeparator is null ? null : Options.Separator(RangeSeparator, "-RangeSeparator"),
            Radix = Radix,
            EndExclusive = EndExclusive,
            Culture = Culture,
            DateFormats = DateFormat,
        },
    });

    private protected virtual RangeKind? ChosenKind() => Options.Kind(Kind, Step == 0 ? null : Step, Radix);
}
