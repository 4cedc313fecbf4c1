using System.Collections;
using Ranges.Maps;

namespace Ranges.Input;

/// <summary>Makes sets and maps again from what Import-Clixml, a job or remoting left of them.</summary>
internal static class Deserialized
{
    public static bool Is(object? value, Type type) =>
        ObjectModel.Current.Unwrap(value) is PSObject wrapper && wrapper.TypeNames.Contains("Deserialized." + type.FullName);

    public static bool IsOrWas(object? value, Type type) =>
        type.IsInstanceOfType(ObjectModel.Current.Unwrap(value)) || Is(value, type);

    /// <summary>The set or map that a value is or was; else null.</summary>
    public static object? Revive(object? value, RangeKind? kind) =>
        ObjectModel.Current.Unwrap(value) is (RangeSet or RangeMap) and var live ? live
        : Is(value, typeof(RangeSet)) ? new RangeSet(Arguments.ReadSet(value, kind))
        : Is(value, typeof(RangeMap)) ? ReviveMap((PSObject)value!, kind)
        : null;

    private static RangeMap ReviveMap(PSObject remains, RangeKind? kind)
    {
        string name = Quote.Invariant(Property("Kind"));
        var map = new RangeMap(name == KeyText.KindName ? KeyText.Alphabetical : null, null) { Default = Property("Default") };
        if (!map.HasKeys)
        {
            map.KindIfAny = KindCatalog.Find(name) ?? (kind?.Name == name ? kind : null)
                ?? throw new RangeException(
                    ErrorId.KindMismatch,
                    $"The map's kind, {Quote.Of(name)}, did not survive serialisation.",
                    "Pass the kind in -Kind; a map with -Comparer must be built again.");
        }

        foreach (DictionaryEntry entry in (IDictionary)Property("Assignments")!)
            map.Set(entry.Key, entry.Value);
        return map;

        object? Property(string property) => ObjectModel.Current.Unwrap(remains.Properties[property]?.Value);
    }
}
