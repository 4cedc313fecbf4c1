using System.Collections;
using Ranges.Allocating;
using Ranges.Completion;
using Ranges.Sets;
using Ranges.Store.Json;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Set, "RangeAllocation", SupportsShouldProcess = true)]
[OutputType(typeof(Allocation))]
public sealed class SetRangeAllocationCommand : HoldingsCommand
{
    private Expiry? _expires;
    private string? _dataJson;

    [Parameter(Position = 1)]
    [Alias("Value")]
    public override object? Range { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(OwnerCompleter))]
    public string? Owner { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? Attribute { get; set; }

    [Parameter]
    public object? Data { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Expires { get; set; }

    private protected override string Verb => "Change";

    private protected override void Begin()
    {
        if ((Owner ?? Attribute ?? Expires) is null && !IsBound(nameof(Data)))
            throw Options.Invalid("It is not clear what the change is.", "Give -Owner, -Attribute, -Data or -Expires.");
        (_expires, _dataJson) = (Moments.ReadExpiry(Expires, MyInvocation), TypedJsonWriter.Write(Data));
        base.Begin();
    }

    private protected override List<Allocation> Act(StoredPool pool, List<Allocation> held, SetContent values) =>
        new Edit { Owner = Owner, Attributes = Attribute, ReplacesData = IsBound(nameof(Data)), DataJson = _dataJson, Expires = _expires }
            .Apply(pool, held.Select(piece => piece.Id));
}
