namespace Ranges.Commands;

[Cmdlet(VerbsDiagnostic.Test, "InRange")]
[OutputType(typeof(bool))]
public sealed class TestInRangeCommand : ProbeCommand
{
    private bool _isOneAnswer;
    private bool _answer;
    private bool _mayBeSwapped;
    private bool _valuesAreOneList;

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
        (string, object? Value)? ranges = isShifted ? ("-Range", Input.Typed(Value)) : Input.Given(nameof(Range), Range);
        Lookup = new Lookup(Input, ranges);
        (string, object?)? values = isShifted ? null : Input.Given(nameof(Value), Value);
        if (values is null && !Input.HasOtherInput)
            throw Options.Invalid("There is no value to test.", "Give it in -Value, or pipe values in.");

        (_isOneAnswer, _answer) = (All || Any || values is not null, !Any);

        // Whoever names both parameters has said which is which.
        _mayBeSwapped = (IsPositional(nameof(Value)) || Input.IsPiped)
            && ObjectModel.Current.Unwrap(ranges?.Value) is not (null or RangeSet or RangeMap or IRanged) and var plain
            && ObjectRow.IsPlainValue(plain);
        _valuesAreOneList = !Any && ObjectModel.Current.Unwrap(Value) is object[] { Length: > 1 } && !isShifted;
        BeginProbes(new CallbackSink((_, value) => Test(value)), values, stopsAtBadValue: _isOneAnswer);
    }

    private protected override void Finish()
    {
        Input.End();
        if (_isOneAnswer)
            WriteObject(_answer);
    }

    /// <summary>For -Any, each item of list text counts on its own.</summary>
    private bool IsPartlyInside(in ParsedRow value) => value.AllRuns().Any(run => Lookup!.Set.Contains(run));

    /// <summary>Several values cannot lie in one, and a set is seldom looked for in a literal that is a part of it.</summary>
    private bool SeemsSwapped(in ParsedRow value)
    {
        Sets.SetContent ranges = Lookup!.Set;
        if (value.Set is { } set)
            return !ranges.IsEmpty && set.Size > 1 && (ranges.Size.IsOne || ranges.Except(set).IsEmpty);
        bool isSeveral = _valuesAreOneList
            || (value.Runs is [var first, ..] && (first.Start != first.End || (value.Runs.Length > 1 && !Any)));
        return isSeveral && ranges.RangeCount == 1 && ranges.Size.IsOne;
    }

    private void Test(in ParsedRow value)
    {
        bool isInside = Any ? IsPartlyInside(value) : Lookup!.Contains(value);
        if (!isInside && _mayBeSwapped && SeemsSwapped(value))
        {
            _mayBeSwapped = false;
            WriteWarning(
                $"The value and the ranges seem swapped: this asks whether a whole list lies within {Quote.Of(Lookup!.Set)}. "
                    + "The value comes first, as in Test-InRange 5 $allowed or 5 | Test-InRange $allowed.");
        }

        if (_isOneAnswer)
            _answer = Any ? _answer || isInside : _answer && isInside;
        else
            WriteObject(isInside);
    }
}
