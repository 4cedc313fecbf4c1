using Ranges.Output;

namespace Ranges.Commands;

[Cmdlet(VerbsData.Export, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportRangeCommand : InputCommand
{
    private IRowOutput _output = new PipelineOutput(_ => { });

    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter(Position = 1)]
    [Alias("LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    [Parameter]
    public FileFormat Format { get; set; }

    [Parameter]
    public char Delimiter { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected override void Begin()
    {
        // $set | Export-Range out.csv: with the ranges piped in, the first argument is the path.
        bool isShifted = Input.IsPiped && Path is null && IsPositional(nameof(Range));
        if ((isShifted ? Quote.Invariant(Range) : Path) is not { Length: > 0 } destination
            || !(Input.IsPiped || IsBound(nameof(Range))))
        {
            throw Options.Invalid(
                "Export-Range needs ranges and a file.",
                "Pipe the ranges in or give -Range, and name the file in -Path.");
        }

        string path = Paths.Full(SessionState, destination);
        if (ShouldProcess(path, "Write file"))
        {
            _output = Own(
                FileOutput.Open(path, this, Format, Options.Delimiter(Delimiter == default ? null : Delimiter), NoClobber));
        }

        var ranges = new RangeSink(_output.Write);
        var sink = new CallbackSink((row, parsed) =>
        {
            if (row.Value is IRanged and not Ranges.Range && !Input.Columns.NamesRange)
                _output.Write(row.Value);
            else
                ranges.Accept(row, parsed);
        });
        Input.Begin(sink, isShifted || TakeKeys(Range) ? null : Input.Given(nameof(Range), Range));
    }

    private protected override void Take(object? input)
    {
        if (!TakeKeys(input))
            Input.Take(Deserialized.Is(input, typeof(RangeMap)) ? Deserialized.Revive(input, Session.Kind) : input);
    }

    private protected override void Finish()
    {
        Input.End();
        _output.Commit();
    }

    /// <summary>Keys with no successor are no ranges to the reader, so their entries go straight to the file.</summary>
    private bool TakeKeys(object? input)
    {
        IEnumerable<MapEntry>? entries = ObjectModel.Current.Unwrap(input) switch
        {
            RangeMap { HasKeys: true } map => map.GetEntries(),
            MapEntry { Run.Series: null } entry => [entry],
            _ => null,
        };
        foreach (MapEntry entry in entries ?? [])
            _output.Write(entry);
        return entries is not null;
    }
}
