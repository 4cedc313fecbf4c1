using System.Collections;
using Ranges.Store;
using Ranges.Store.Database;

namespace Ranges.Completion;

/// <summary>
/// Completes names from the store that the command names. It never creates one, and does not wait for a busy one.
/// </summary>
public abstract class StoreCompleter : Completer
{
    private protected StoreCompleter()
    {
    }

    private protected abstract IEnumerable<string> Names(Transaction transaction, string typed, IDictionary arguments);

    private protected sealed override IEnumerable<string> Candidates(
        string command, string parameter, string typed, IDictionary arguments)
    {
        var credential = ObjectModel.Current.Unwrap(arguments["Credential"]) as PSCredential;
        return RangeStore.At(
            TextOf(arguments, "Store"),
            path => Paths.Full(Session, path),
            credential is null ? null : new(credential.UserName, credential.Password),
            TimeSpan.Zero,
            null)
            .Run(Access.Read, transaction => Names(transaction, typed, arguments).ToList());
    }
}
