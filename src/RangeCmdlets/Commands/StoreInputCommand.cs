using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Commands;

/// <summary>A cmdlet that reads rows and works in a store. All rows are read before the store is locked.</summary>
public abstract class StoreInputCommand : FileCommand
{
    private StoreAccess? _access;

    private protected StoreInputCommand()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Store { get; set; }

    [Parameter]
    [Credential]
    public PSCredential? Credential { get; set; }

    [Parameter]
    [ValidateRange(0, 86_400)]
    public int TimeoutSec { get; set; } = StoreAccess.DefaultTimeoutSeconds;

    private protected StoreAccess Access => _access ??= new StoreAccess(this, Store, Credential, TimeoutSec);

    /// <summary>Whether a cell of Any or All is the whole kind. One such cell must not release or change a whole pool.</summary>
    private protected virtual bool TakesAny => true;

    private protected override InputSettings Describe()
    {
        InputSettings settings = base.Describe();
        return settings with { Reading = settings.Reading with { TakesAny = TakesAny } };
    }

    private protected PoolCatalog PoolsIn(Transaction transaction) => new(transaction, Session.Kind);

    private protected void WriteAllocations(List<Allocation>? allocations) => allocations?.ForEach(one => WriteObject(Display.Views.Of(one, isHistory: false)));

    /// <summary>Reads this call's input in the kind of a pool.</summary>
    private protected void TakeKindOf(string pool) => Session.Require(Access.Read(transaction => PoolsIn(transaction).Get(pool).Definition.Kind));
}
