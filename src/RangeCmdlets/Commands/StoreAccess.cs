using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store;
using Ranges.Store.Database;

namespace Ranges.Commands;

/// <summary>
/// A cmdlet's way into its stores, and the -WhatIf and -Confirm that go with changing one. A name means the store in
/// -Store, or else the default one; an object means the store that it came from, unless -Store is given.
/// </summary>
internal sealed class StoreAccess(RangesCommand command, string? location, PSCredential? credential, int timeoutSeconds)
{
    public const int DefaultTimeoutSeconds = 60;

    private readonly List<RangeStore> _visited = [];
    private RangeStore? _named;
    private RangeStore? _current;
    private RangeStore? _poolsOwn;
    private RangeStore? _pinned;

    /// <summary>The store of the item that was last asked about.</summary>
    public RangeStore Store => _current ?? Named;

    /// <summary>Whether PowerShell may skip the change or ask about it, so that it is worth working out in advance.</summary>
    public bool MayAsk => IsOn("WhatIf") || IsOn("Confirm") || LanguagePrimitives.IsTrue(command.GetVariableValue("WhatIfPreference"))
        || (LanguagePrimitives.TryConvertTo(command.GetVariableValue("ConfirmPreference"), out ConfirmImpact impact)
            && impact is ConfirmImpact.Low or ConfirmImpact.Medium);

    private RangeStore Named => _named ??= Open(location, credential);

    public static string Values(IEnumerable<IRanged> ranges) =>
        SetText.Preview(SetContent.Of(ranges.Select(one => one.Run)), 400) is { Length: > 0 } text ? text : "nothing";

    /// <summary>The items of an argument that may be one, or a collection of them.</summary>
    public static List<object?> ItemsOf(object? argument) =>
        ObjectModel.ItemsOf(ObjectModel.Current.Unwrap(argument)) is { } items ? [.. items.Cast<object?>()] : [argument];

    /// <summary>The name of a pool or saved object that was given by name or as itself. Its store is the one in use from here on.</summary>
    public string NameOf(object? given)
    {
        object? value = ObjectModel.Current.Unwrap(given);
        var custom = value as PSObject;
        _current = _poolsOwn = location is not null ? null
            : ((value as Pool)?.Origin ?? (value as SavedObject)?.Origin) is { } origin ? Visit((Dialect)origin)
            : custom?.Properties["Store"]?.Value is { } place && IsOurs(custom) ? Recall(Quote.Invariant(place))
            : null;
        return Quote.Invariant(custom?.Properties["Name"] is { } name ? name.Value : value);
    }

    /// <summary>The names of items, store by store. Each store is the one in use while its names are worked on.</summary>
    public IEnumerable<string[]> ByStore(IEnumerable<object?> items)
    {
        List<(string Name, RangeStore Store)> located = [.. items.Select(item => (NameOf(item), Store))];
        while (located is [var (_, store), ..])
        {
            ILookup<bool, (string Name, RangeStore Store)> isThere = located.ToLookup(item => item.Store.Dialect.IsSame(store.Dialect));
            (_current, located) = (store, [.. isThere[false]]);
            yield return [.. isThere[true].Select(item => item.Name)];
        }
    }

    /// <summary>For a call that is one transaction: goes to the store of an allocation, which must be that of all other input.</summary>
    /// <param name="origin">Null for input that does not know its store, and so means that of the pool.</param>
    public void Pin(IStoreOrigin? origin)
    {
        RangeStore own = origin is null ? _poolsOwn ?? Named : Visit((Dialect)origin);
        _current = _pinned ??= location is not null ? Named : _poolsOwn ?? own;
        if (own != _pinned && !own.Dialect.IsSame(_pinned.Dialect))
        {
            throw Options.Invalid(
                $"{(origin is null ? "A row or value means" : "The allocation comes from")} the store '{Quote.Printable(own.Name)}', "
                    + $"but this call works in '{Quote.Printable(_pinned.Name)}'. Nothing was changed.",
                "Work in one store at a time.");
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

    public RangeStore Open(string? where, PSCredential? who) => RangeStore.At(
        where,
        path => Paths.Full(command.SessionState, path),
        who is null || who == PSCredential.Empty ? null : new(who.UserName, who.Password),
        TimeSpan.FromSeconds(timeoutSeconds),
        command);

    /// <summary>Another table's column named Store, such as a shop's number, is no path or address.</summary>
    private static bool IsOurs(PSObject row) =>
        Quote.Invariant(row.Properties["Store"].Value) is ['/', ..] or ['\\', '\\', ..] or [_, ':', '\\', ..] or ['p', 'o', 's', 't', 'g', 'r', 'e', 's', ..];

    private bool IsOn(string parameter) => command.MyInvocation.BoundParameters.TryGetValue(parameter, out object? value) && LanguagePrimitives.IsTrue(value);

    /// <summary>An object's store is opened as it was then. A credential without -Store is meant for the default store only.</summary>
    private RangeStore Visit(Dialect origin)
    {
        if (credential is not null && Named.Dialect.IsSame(origin))
            return Named;
        if (_visited.Find(store => store.Dialect == origin) is { } known)
            return known;
        var opened = RangeStore.Of(origin, TimeSpan.FromSeconds(timeoutSeconds), command);
        _visited.Add(opened);
        return opened;
    }

    /// <summary>The store that a pool names after a trip through a file or a job. No password goes to a server on the word of data.</summary>
    private RangeStore Recall(string place)
    {
        RangeStore store = Open(place, null);
        return store.Dialect.IsSame(Named.Dialect) ? Named
            : store.Dialect is SqliteDialect ? store
            : throw Options.Invalid($"The item comes from the store {store.Name}, and no longer knows how to connect.", "Name the store in -Store.");
    }
}
