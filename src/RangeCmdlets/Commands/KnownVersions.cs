using System.Collections.Concurrent;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace Ranges.Commands;

/// <summary>
/// Remembers which version of a saved object a value was read as, by the time of its save. An object carries its own, and a set
/// hands it on to the sets that its methods and operators make. Any other value is taken to stem from the version that its
/// runspace last read or saved.
/// </summary>
internal static class KnownVersions
{
    private static readonly ConditionalWeakTable<object, ConcurrentDictionary<string, DateTime>> s_versions = new();

    public static DateTime? Of(string store, string name, object? value)
    {
        DateTime?[] own = [.. Carriers(value).Select(carrier => Find(carrier, store, name))];
        return own.Min() ?? Find(Runspace.DefaultRunspace, store, name);
    }

    public static void Note(string store, string name, object? value, DateTime version)
    {
        foreach (object carrier in Carriers(value).Append(Runspace.DefaultRunspace))
        {
            // A set gets a copy, since the sets that were made from it stay as old as they are.
            var versions = carrier is RangeSet { Versions: { } old } ? new(old) : s_versions.GetOrCreateValue(carrier);
            versions[KeyOf(store, name)] = version;
            if (carrier is RangeSet set)
                set.Versions = versions;
        }
    }

    private static string KeyOf(string store, string name) => $"{store}\n{name.Trim().ToUpperInvariant()}";

    private static DateTime? Find(object carrier, string store, string name) =>
        (carrier is RangeSet set ? set.Versions : s_versions.TryGetValue(carrier, out var noted) ? noted : null) is { } versions
            && versions.TryGetValue(KeyOf(store, name), out DateTime version) ? version : null;

    /// <summary>A list loses its array on the way through the pipeline, so its items carry the version.</summary>
    private static IEnumerable<object> Carriers(object? value) =>
        (ObjectModel.Current.Unwrap(value) as object?[] ?? [value]).Select(ObjectModel.Current.Unwrap).OfType<object>()
            .Where(item => item is not (string or ValueType));
}
