namespace Ranges.Commands;

[Cmdlet(VerbsDiagnostic.Test, "InRange")]
[OutputType(typeof(bool))]
public sealed class TestInRangeCommand : ProbeCommand
{
    private bool _isOneAnswer;
    private bool _answer;

    [Parameter(Position = 0)]
    public object? Value { get; set; }

    [Parameter(Position = 1)]
    public object? Range { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    public SwitchParameter Any { get; set; }

    private protected override void Begin()
    {
        if (All && Any)
            throw Options.Invalid("-All and -Any ask different questions.", "Give one of them.");

        // 5,11 | Test-InRange 1-10: with the values piped in, the first argument is the ranges.
        bool isShifted = Input.IsPiped && !IsBound(nameof(Range)) && IsPositional(nameof(Value));
        Input.Preview(Value, Range);
        Lookup = new Lookup(Input, isShifted ? ("-Range", Input.Typed(Value)) : Input.Given(nameof(Range), Range));
        (string, object?)? values = isShifted ? null : Input.Given(nameof(Value), Value);
        if (values is null && !Input.HasOtherInput)
            throw Options.Invalid("There is no value to test.", "Give it in -Value, or pipe values in.");

        (_isOneAnswer, _answer) = (All || Any || values is not null, !Any);
        BeginProbes(new CallbackSink((_, value) => Note(Any ? IsPartlyInside(value) : Lookup.Contains(value))), values, stopsAtBadValue: _isOneAnswer);
    }

    private protected override void Finish()
    {
        Input.End();
        if (_isOneAnswer)
            WriteObject(_answer);
    }

    /// <summary>For -Any, each item of list text counts on its own.</summary>
    private bool IsPartlyInside(in ParsedRow value) => value.AllRuns().Any(run => Lookup!.Set.Contains(run));

    private void Note(bool isInside)
    {
        if (_isOneAnswer)
            _answer = Any ? _answer || isInside : _answer && isInside;
        else
            WriteObject(isInside);
    }
}
