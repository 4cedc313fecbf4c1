using System.Collections;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Completion;

/// <summary>Completes the owners of allocations, in the pool that the command names or else in all.</summary>
public sealed class OwnerCompleter : StoreCompleter
{
    private protected override IEnumerable<string> Names(Transaction transaction, string typed, IDictionary arguments)
    {
        var catalog = new PoolCatalog(transaction, null);
        return (TextOf(arguments, "Pool") is { } pool ? [catalog.Get(pool)] : catalog.All()).SelectMany(one => one.OwnersFrom(typed))
            .Distinct(StringComparer.OrdinalIgnoreCase).OrderBy(owner => owner, StringComparer.OrdinalIgnoreCase);
    }
}
