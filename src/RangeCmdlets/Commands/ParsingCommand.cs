using System.Globalization;
using Ranges.Completion;

namespace Ranges.Commands;

/// <summary>A cmdlet that reads values and range text.</summary>
public abstract class ParsingCommand : RangesCommand
{
    private ReadSession? _session;

    private protected ParsingCommand()
    {
    }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(KindCompleter))]
    public object? Kind { get; set; }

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

    /// <summary>The one session in which all of this call's input is read.</summary>
    private protected ReadSession Session => _session ??= new ReadSession(CreateOptions(), this);

    private protected virtual ReadOptions CreateOptions() => new()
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
    };

    private protected virtual RangeKind? ChosenKind() => Options.Kind(Kind, Step == 0 ? null : Step, Radix);

    /// <summary>An argument as it was typed.</summary>
    private protected object? Typed(object? argument) =>
        argument is null or string ? argument : TypedText.Restore(argument, MyInvocation, Radix != 10 || Session.Kind is MacAddressKind);

    /// <summary>An argument with its parameter's name, or null if it was not given.</summary>
    private protected (string, object?)? Given(string parameter, object? argument) => IsBound(parameter) ? ("-" + parameter, Typed(argument)) : null;
}
