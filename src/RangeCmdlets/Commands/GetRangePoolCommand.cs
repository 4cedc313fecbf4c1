using Ranges.Completion;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Get, "RangePool")]
[OutputType(typeof(Pool))]
public sealed class GetRangePoolCommand : StoreCommand
{
    private object? _given;

    [Parameter(Position = 0, ValueFromPipeline = true)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(PoolCompleter))]
    [KeepsArgument(typeof(string[]))]
    public string[] Name
    {
        get;
        set => (field, _given) = (value, KeepsArgumentAttribute.Take());
    } = ["*"];

    private protected override void Process()
    {
        foreach (string[] names in Access.ByStore(_given is null ? Name : StoreAccess.ItemsOf(_given)))
        {
            List<object> results = Access.Read(transaction => Find(new PoolCatalog(transaction, OwnKind), names), () => FindInNoStore(names));
            results.OfType<Pool>().ToList().ForEach(WriteObject);
            results.OfType<RangeException>().ToList().ForEach(Report);
        }
    }

    private List<object> Find(PoolCatalog catalog, string[] names)
    {
        var errors = new List<object>();
        return
        [
            .. Matching(names, catalog.All(), pool => pool.Name, name => errors.Add(catalog.NotFound(name))).Select(pool => Describe(catalog, pool)),
            .. errors,
        ];
    }

    /// <summary>A mistyped path must not look like a store with no pools.</summary>
    private List<object> FindInNoStore(string[] names)
    {
        List<object> errors =
            [.. names.Where(name => !name.Contains('*')).Select(name => Missing("pool", name, "Check -Store, or make the pool with New-RangePool."))];
        if (errors.Count == 0 && Store is not null && Access.Store.Dialect is SqliteDialect && !File.Exists(Access.Store.Name))
            WriteWarning($"There is no store at '{Quote.Printable(Access.Store.Name)}'. Check -Store, or make a pool with New-RangePool.");
        return errors;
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
