namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Get, "RangeValue", SupportsShouldProcess = true)]
[OutputType(typeof(object), typeof(MapEntry))]
public sealed class GetRangeValueCommand : ProbeCommand
{
    private RangeMap? _map;
    private IRowCopy? _copy;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("M", "Ma")]
    public object? Map { get; set; }

    [Parameter(Position = 1)]
    public object? Key { get; set; }

    [Parameter]
    public SwitchParameter Entry { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? As { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    private protected override void Begin()
    {
        _map = Deserialized.Revive(Map, Session.Kind) as RangeMap
            ?? throw Options.Invalid(
                $"-Map: {Quote.Of(Map)} is not a map.",
                "Make one with New-RangeMap, and give it first: Get-RangeValue $map $key.");
        if (!IsBound(nameof(Key)) && !Input.HasOtherInput)
            throw Options.Invalid("There is no key to look up.", "Give it in -Key, or pipe keys in.");
        if (OutFile is not null && As is null)
            throw Options.Invalid("-OutFile writes each row with its value, which needs a name.", "Name that column with -As.");
        _copy = OutFile is null ? null : OpenCopy(OutFile, As);
        if (_map.KindIfAny is { } kind)
            Session.Require(kind);
        if (_map.HasKeys)
        {
            Input.Begin(
                source => new KeyProbeReader(source, (row, key) => Answer(row, () => _map.GetEntry(key)), ReportBadRow),
                Input.Given(nameof(Key), Key));
        }
        else
        {
            BeginProbes(
                _copy is null || Entry ? new CallbackSink(Answer) : new LabelSink(_copy, _map, Answer),
                Input.Given(nameof(Key), Key));
        }
    }

    private protected override void Finish()
    {
        Input.End();
        Commit(_copy);
    }

    private void Answer(Row row, ParsedRow key) => Answer(row, () => _map!.EntryOf([.. key.AllRuns()]));

    private void Answer(Row row, Func<MapEntry?> find)
    {
        MapEntry? entry;
        try
        {
            entry = find();
        }
        catch (RangeException error)
        {
            ReportBadRow(new RangeException(error.Id, $"{row.Place}: {error.Message}", inner: error.InnerException) { Target = row.Source });
            return;
        }

        object? answer = Entry ? entry : entry is null ? _map!.Default : entry.Value;
        if (OutFile is null)
            WriteObject(As is null ? answer : WithProperty(row, answer));
        else
            _copy?.Write(row, entry is null ? null : answer);
    }

    /// <summary>A property on a number or string would not show, so those get an object round them.</summary>
    private PSObject WithProperty(Row row, object? answer)
    {
        bool isPlain = row.IsValue && row.Value is not IRanged;
        PSObject target = isPlain ? new PSObject() : PSObject.AsPSObject(ObjectModel.Current.Present(row.Source!));
        if (isPlain)
            target.Properties.Add(new PSNoteProperty(nameof(Key), row.Value));
        if (target.BaseObject is System.Collections.IDictionary dictionary)
            dictionary[As!] = answer;
        else
            target.Properties.Add(new PSNoteProperty(As!, answer));
        return target;
    }
}
