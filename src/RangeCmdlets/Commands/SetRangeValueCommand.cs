using Ranges.Completion;
using Ranges.Maps;
using Ranges.Sets;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Set, "RangeValue")]
[OutputType(typeof(RangeMap))]
public sealed class SetRangeValueCommand : FileCommand
{
    private readonly List<Segment> _changes = [];
    private RangeMap? _map;
    private bool _mapIsPiped;
    private (string, object?)? _range;
    private string? _firstBlank;

    [Parameter(Position = 0)]
    [Alias("M", "Ma")]
    public object? Map { get; set; }

    [Parameter(Position = 1)]
    public object? Range { get; set; }

    [Parameter(Position = 2)]
    public object? Value { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? ValueProperty { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override ColumnChoice ChooseColumns() =>
        base.ChooseColumns() with { Extra = Options.Column(ValueProperty, "-ValueProperty") };

    private protected override void Begin()
    {
        // $map | Set-RangeValue 1-5 gold: with the map piped in, each positional argument stands one place early.
        _mapIsPiped = Input.IsPiped
            && (!IsBound(nameof(Map)) || (IsPositional(nameof(Map)) && !Deserialized.IsOrWas(Map, typeof(RangeMap))));
        bool isShifted = _mapIsPiped && IsBound(nameof(Map)), hasValue = IsBound(nameof(Value));
        _range = Input.Given(nameof(Range), Range);
        if (isShifted && (hasValue ? _range is not null : !IsPositional(nameof(Range))))
            _mapIsPiped = false;
        else if (isShifted)
            (_range, Value, hasValue) = (("-Range", Input.Typed(Map)), hasValue ? Value : Range, true);
        if (hasValue == ValueProperty is not null)
        {
            throw Options.Invalid(
                "It is not clear which value to set.",
                "Give -Map, -Range and -Value ($null erases), or rows with -ValueProperty.");
        }

        if (_mapIsPiped)
            Input.ClaimPipe();
        else
            Aim(Map);
    }

    private protected override void Process()
    {
        if (!_mapIsPiped)
        {
            base.Process();
        }
        else if (_map is null)
        {
            Aim(InputObject);
        }
        else
        {
            throw Options.Invalid(
                "More than one object was piped in, but there is no -Map.",
                "Pipe in one map, or give it in -Map and pipe in the ranges.");
        }
    }

    private protected override void Finish()
    {
        if (_map is null)
            return;
        Input.End();
        if (_firstBlank is not null && _changes.TrueForAll(change => change.Value is null))
        {
            throw new RangeException(
                ErrorId.ColumnNotFound,
                $"{_firstBlank} here and in every other row.",
                "Check that it is the right column. To erase, use Remove-Range or -Value $null.");
        }
        if (_firstBlank is not null)
            WriteWarning($"{_firstBlank}, so its range was erased. So were those of any later rows like it.");
        _map.Assign(_changes, NoClobber);
        if (PassThru)
            WriteObject(_map);
    }

    private void Aim(object? map)
    {
        _map = Deserialized.Revive(map, Session.Kind) as RangeMap
            ?? throw Options.Invalid($"-Map: {Quote.Of(map)} is not a map.", "Make one with New-RangeMap.");
        if (_map != ObjectModel.Current.Unwrap(map) && !PassThru)
        {
            throw Options.Invalid(
                "A map that came back from a file, a job or remoting cannot be changed in place.",
                "Keep the result of -PassThru, or make a live map first with New-RangeMap.");
        }
        if (_range is null && !Input.HasOtherInput)
            throw Options.Invalid("There are no ranges to set.", "Give them in -Range, through the pipeline or with -Path.");
        Session.Offer(_map);
        Input.Begin(
            source => _map.HasKeys
                ? new KeyReader(source, _map.Tree.Compare, (stretch, row) => Note([stretch], row, stretch.Value), Session)
                : Session.Open(source, new CallbackSink(
                    (row, parsed) => Note(RangeMap.StretchesOf(SetContent.Of(parsed.AllRuns()).CanonicalRuns()), row, parsed.Extra))),
            _range);
    }

    private void Note(IEnumerable<Segment> stretches, Row row, object? own)
    {
        foreach (Segment stretch in stretches)
        {
            _changes.Add(stretch with { Value = ValueProperty is null ? ObjectModel.Current.Unwrap(Value) : own });
            if (ValueProperty is not null && own is null)
                _firstBlank ??= $"{row.Place}: {Quote.Of(Input.Columns.Extra!.Name)} is blank";
        }
    }
}
