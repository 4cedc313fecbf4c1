using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store;
using Ranges.Store.Database;

namespace Ranges.Commands;

/// <summary>A cmdlet's way into its store, and the -WhatIf and -Confirm that go with changing it.</summary>
internal sealed class StoreAccess(RangesCommand command, string? location, PSCredential? credential, int timeoutSeconds)
{
    public const int DefaultTimeoutSeconds = 60;

    private RangeStore? _store;
    private bool _hasFollowed;

    public RangeStore Store => _store ??= Open(location);

    /// <summary>Whether PowerShell may skip the change or ask about it, so that it is worth working out in advance.</summary>
    private bool MayAsk => IsOn("WhatIf") || IsOn("Confirm") || LanguagePrimitives.IsTrue(command.GetVariableValue("WhatIfPreference"))
        || (LanguagePrimitives.TryConvertTo(command.GetVariableValue("ConfirmPreference"), out ConfirmImpact impact)
            && impact is ConfirmImpact.Low or ConfirmImpact.Medium);

    public static string Values(IEnumerable<Allocation> allocations) =>
        SetText.Preview(Sets.SetContent.Of(allocations.Select(allocation => allocation.Run)), 400) is { Length: > 0 } text ? text : "nothing";

    /// <summary>The name of a pool or saved object that was given by name or as itself. In that case its store is used.</summary>
    public string NameOf(object? given)
    {
        object? value = ObjectModel.Current.Unwrap(given);
        if (((value as Pool)?.Origin ?? (value as SavedObject)?.Origin) is { } origin)
            Follow(origin);
        return Quote.Invariant(value is PSObject custom && custom.Properties["Name"] is { } name ? name.Value : value);
    }

    /// <summary>Goes to the store that an object came from, unless the user named one.</summary>
    /// <param name="origin">That store.</param>
    /// <param name="mustMatch">Whether the object means nothing in any other store, as an allocation's id does.</param>
    public void Follow(IStoreOrigin origin, bool mustMatch = false)
    {
        // A credential without -Store is meant for the default store.
        bool isFixed = location is not null || credential is not null || (mustMatch && _hasFollowed);
        _hasFollowed = true;
        if (!isFixed)
        {
            _store = RangeStore.Of(origin, TimeSpan.FromSeconds(timeoutSeconds), command);
        }
        else if (mustMatch && Store.Name != origin.Name && !IsSameDatabase(origin.Name))
        {
            throw Options.Invalid(
                $"The allocation comes from the store '{Quote.Printable(origin.Name)}', not from '{Quote.Printable(Store.Name)}'.",
                "Release from one store at a time.");
        }
    }

    public T Read<T>(Func<Transaction, T> work, Func<T>? ifAbsent = null) => Store.Run(Access.Read, work, ifAbsent);

    /// <summary>Makes a change in one transaction. Returns null if PowerShell says not to.</summary>
    /// <param name="target">What is changed.</param>
    /// <param name="action">What is done, in general.</param>
    /// <param name="work">The change.</param>
    /// <param name="describe">Says what is done, from the result of a trial that is rolled back.</param>
    /// <param name="create">Whether to make the store if there is none.</param>
    public T? Change<T>(string target, string action, Func<Transaction, T> work, Func<T, string>? describe = null, bool create = false)
        where T : class
    {
        if (MayAsk && Store.Run<T?>(Access.Preview, work, create ? () => null : null) is { } trial && describe is not null)
            action = describe(trial);
        return command.ShouldProcess($"{Quote.Printable(target)} in {Store.Name}", action) ? Store.Run(create ? Access.Create : Access.Write, work) : null;
    }

    /// <summary>The same PostgreSQL database, whoever connects.</summary>
    private bool IsSameDatabase(string origin) =>
        origin.Contains("://") && Store.Name.EndsWith(origin.Substring(origin.IndexOf('@')), StringComparison.Ordinal);

    private bool IsOn(string parameter) => command.MyInvocation.BoundParameters.TryGetValue(parameter, out object? value) && LanguagePrimitives.IsTrue(value);

    private RangeStore Open(string? where) => RangeStore.At(
        where,
        path => Paths.Full(command.SessionState, path),
        credential is null || credential == PSCredential.Empty ? null : new(credential.UserName, credential.Password),
        TimeSpan.FromSeconds(timeoutSeconds),
        command);
}
