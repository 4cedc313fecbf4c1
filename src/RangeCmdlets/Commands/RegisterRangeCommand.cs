using System.Collections;
using Ranges.Completion;
using Ranges.Sets;
using Ranges.Store.Json;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsLifecycle.Register, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(Allocation))]
public sealed class RegisterRangeCommand : StoreInputCommand
{
    private readonly List<(Run Run, string? Owner, string Place)> _rows = [];
    private string _pool = "";

    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object? Pool { get; set; }

    [Parameter(Position = 1)]
    public object? Range { get; set; }

    [Parameter(Position = 2)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(OwnerCompleter))]
    public string? Owner { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? OwnerProperty { get; set; }

    [Parameter]
    public IDictionary? Attribute { get; set; }

    [Parameter]
    public object? Data { get; set; }

    private protected override ColumnChoice ChooseColumns() =>
        base.ChooseColumns() with
        {
            Extra = Options.Column(OwnerProperty, "-OwnerProperty")
                ?? (Owner is null ? new Column(nameof(Owner)) { IsOptional = true } : null),
        };

    private protected override void Begin()
    {
        if (!IsBound(nameof(Range)) && !Input.HasOtherInput)
            throw Options.Invalid("There are no ranges to register.", "Give them in -Range, through the pipeline or with -Path.");
        TakeKindOf(_pool = Access.NameOf(Pool));
        Input.Begin(new CallbackSink(Note), Input.Given(nameof(Range), Range));
    }

    private protected override void Finish()
    {
        Input.End();
        List<Grant> grants = _rows.ConvertAll(row => new Grant(row.Run, row.Owner, row.Place));
        var details = new GrantDetails(Attribute, Data is null ? null : TypedJsonWriter.Write(Data));
        List<Allocation>? registered = Access.Change(
            _pool,
            "Register values",
            transaction => new Allocator(PoolsIn(transaction).Get(_pool)).Register(grants, details),
            trial => $"Register {StoreAccess.Values(trial)}");
        registered?.ForEach(WriteObject);
    }

    /// <summary>One row's ranges have one owner, so where they overlap each other they are merged.</summary>
    private void Note(Row row, ParsedRow parsed)
    {
        if (row.Value is Allocation { Key: not null } or Allocation { Attribute: not null } or Allocation { Data: not null })
            Session.WarnOnce("Copied", $"{row.Place}: only the values and the owner of an allocation are registered, not its Key, Attribute or Data.");
        foreach (Run run in parsed.Runs is [{ Series.IsCanonical: true } only] ? [only] : SetContent.Of(parsed.AllRuns()).CanonicalRuns())
            _rows.Add((run, parsed.Extra is null ? Owner : Quote.Invariant(parsed.Extra), row.Place));
    }
}
