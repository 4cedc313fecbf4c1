using Ranges.Completion;
using Ranges.Sets;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsSecurity.Revoke, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(Allocation))]
public sealed class RevokeRangeCommand : HoldingsCommand
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(OwnerCompleter))]
    public string[]? Owner { get; set; }

    private protected override string Verb => "Release";

    private protected override string[]? ChosenOwners => Owner;

    private protected override List<Allocation> Act(StoredPool pool, List<Allocation> held, SetContent values) => new Ledger(pool).Release(held, values);
}
