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

    [Parameter(Position = 0)]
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

    private protected override bool HasOtherInput => HasFiles || (HasPipedInput && !_mapIsPiped);

    private protected override ColumnChoice ChooseColumns() => base.ChooseColumns() with { Extra = Options.Column(ValueProperty, "-ValueProperty") };

    private protected override void Begin()
    {
        if (IsBound(nameof(Value)) == ValueProperty is not null)
            throw Options.Invalid("It is not clear which value to set.", "Give -Map, -Range and -Value ($null erases), or rows with -ValueProperty.");
        if (!(_mapIsPiped = HasPipedInput && !IsBound(nameof(Map))))
            Aim(Map);
    }

    private protected override void Process()
    {
        if (!_mapIsPiped)
            base.Process();
        else if (_map is null)
            Aim(InputObject);
        else
            throw Options.Invalid("More than one object was piped in, but there is no -Map.", "Pipe in one map, or give it in -Map and pipe in the ranges.");
    }

    private protected override void Finish()
    {
        if (_map is null)
            return;
        EndInput();
        _map.Assign(_changes, NoClobber);
        if (PassThru)
            WriteObject(_map);
    }

    private void Aim(object? map)
    {
        _map = Deserialized.Revive(map, Session.Kind) as RangeMap ?? throw Options.Invalid($"-Map: {Quote.Of(map)} is not a map.", "Make one with New-RangeMap.");
        if (_map != ObjectModel.Current.Unwrap(map) && !PassThru)
            throw Options.Invalid("A map that came back from a file, a job or remoting cannot be changed in place.", "Keep the result of -PassThru, or make a live map first with New-RangeMap.");
        if (!IsBound(nameof(Range)) && !HasOtherInput)
            throw Options.Invalid("There are no ranges to set.", "Give them in -Range, through the pipeline or with -Path.");
        Session.Offer(_map);
        BeginInput(
            source => _map.HasKeys
                ? new KeyReader(source, _map.Tree.Compare, (stretch, _) => Note([stretch], stretch.Value))
                : Session.Open(source, new CallbackSink((_, parsed) => Note(RangeMap.StretchesOf(SetContent.Of(parsed.AllRuns()).CanonicalRuns()), parsed.Extra))),
            Given(nameof(Range), Range));
    }

    private void Note(IEnumerable<Segment> stretches, object? own) =>
        _changes.AddRange(stretches.Select(stretch => stretch with { Value = ValueProperty is null ? ObjectModel.Current.Unwrap(Value) : own }));
}
