using Ranges.Completion;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Remove, "RangePool", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class RemoveRangePoolCommand : StoreCommand
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object[] Name { get; set; } = [];

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Process()
    {
        foreach (string name in Name.Select(Access.NameOf))
        {
            ReportFailure(() => Access.Change(name, "Remove pool", transaction =>
            {
                var catalog = new PoolCatalog(transaction, OwnKind);
                new PoolEditor(catalog).Remove(catalog.Get(name), Force);
                return name;
            }));
        }
    }
}
