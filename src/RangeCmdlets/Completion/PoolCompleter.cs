using System.Collections;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Completion;

/// <summary>Completes the names of pools.</summary>
public sealed class PoolCompleter : StoreCompleter
{
    private protected override IEnumerable<string> Names(Transaction transaction, string typed, IDictionary arguments) =>
        new PoolCatalog(transaction, null).All().Select(pool => pool.Name);
}
