using System.Collections;
using Ranges.Store;
using Ranges.Store.Database;

namespace Ranges.Completion;

/// <summary>Completes the names of saved objects.</summary>
public sealed class SavedNameCompleter : StoreCompleter
{
    private protected override IEnumerable<string> Names(Transaction transaction, string typed, IDictionary arguments) =>
        new SavedObjects(transaction).List().Select(saved => saved.Name);
}
