using Ranges.Completion;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Get, "RangePool")]
[OutputType(typeof(Pool))]
public sealed class GetRangePoolCommand : StoreCommand
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public string[] Name { get; set; } = ["*"];

    private protected override void Process()
    {
        List<object> results = Access.Read(
            transaction =>
            {
                var catalog = new PoolCatalog(transaction, OwnKind);
                var errors = new List<object>();
                return
                [
                    .. Matching(Name, catalog.All(), pool => pool.Name, name => errors.Add(catalog.NotFound(name)))
                        .Select(pool => Describe(catalog, pool)),
                    .. errors,
                ];
            },
            () => Name.Where(name => !name.Contains('*'))
                .Select(name => (object)Missing("pool", name, "Check -Store, or make the pool with New-RangePool."))
                .ToList());
        results.OfType<Pool>().ToList().ForEach(WriteObject);
        results.OfType<RangeException>().ToList().ForEach(Report);
    }

    /// <summary>A pool whose kind is not at hand does not hide the others.</summary>
    private object Describe(PoolCatalog catalog, StoredPool pool)
    {
        try
        {
            return catalog.Describe(pool, Access.Store);
        }
        catch (RangeException error) when (error.Id == ErrorId.KindMismatch)
        {
            return new RangeException(error.Id, $"Pool {Quote.Of(pool.Name)}: {error.Message}");
        }
    }
}
