using System.Collections;
using Ranges.Completion;
using Ranges.Store.Json;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsLifecycle.Request, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(Allocation))]
public sealed class RequestRangeCommand : StoreCommand
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object? Pool { get; set; }

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(OwnerCompleter))]
    public string? Owner { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object Count { get; set; } = 1;

    [Parameter]
    [ValidateNotNull]
    public object? Size { get; set; }

    [Parameter]
    [ValidateRange(0, 128)]
    public int PrefixLength { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Align { get; set; }

    [Parameter]
    public AllocationStrategy Strategy { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Key { get; set; }

    [Parameter]
    public IDictionary? Attribute { get; set; }

    [Parameter]
    public object? Data { get; set; }

    private protected override void Process()
    {
        string name = Access.NameOf(Pool);
        var details = new GrantDetails(Attribute, Data is null ? null : TypedJsonWriter.Write(Data), Key);
        List<Allocation>? granted = Access.Change(name, "Request values", transaction =>
        {
            StoredPool pool = new PoolCatalog(transaction, OwnKind).Get(name);
            return new Allocator(pool).Request(
                BlockOptions.Read(Count, Size, Align, IsBound(nameof(PrefixLength)) ? PrefixLength : null, Strategy, pool.Definition.Kind),
                Owner,
                details);
        }, trial => $"Request {StoreAccess.Values(trial)}");
        granted?.ForEach(WriteObject);
    }
}
