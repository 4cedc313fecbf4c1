using System.Collections;
using System.Collections.Concurrent;
using Ranges.Allocating;
using Ranges.Hosting;

namespace Ranges.Output;

/// <summary>
/// Export-Csv writes an array or a hashtable as the name of its type. So such a property gives its content as text
/// while that cmdlet reads it, and stays the object that it is for all others.
/// </summary>
internal static class CsvCell
{
    private const int Depth = 3;
    private static readonly ConcurrentDictionary<Type, bool> s_hasNoText = new();

    public static object? Of(object? value) =>
        NeedsText(value) && RunningCommand.Name is "Export-Csv" or "ConvertTo-Csv" ? TextOf(value, Depth) : value;

    public static bool NeedsText(object? value) => value is not (null or string or FileRow) && ObjectModel.Current.Unwrap(value) is { } inner
        && s_hasNoText.GetOrAdd(
            inner.GetType(),
            type => type.GetMethod(nameof(ToString), Type.EmptyTypes)?.DeclaringType == typeof(object));

    private static string TextOf(object? value, int depth)
    {
        ObjectModel model = ObjectModel.Current;
        object? inner = model.Unwrap(value);
        if (!NeedsText(inner) && inner is not PSObject)
            return Quote.Invariant(inner);
        if (depth == 0)
            return "...";
        if (ObjectModel.ItemsOf(inner) is { } items)
            return string.Join(", ", items.Cast<object?>().Select(item => TextOf(item, depth - 1)));
        IEnumerable<(string Name, object? Value)> pairs = inner is IDictionary table
            ? FieldTable.Pairs(table)
            : DataColumns.Of(value);
        return string.Join("; ", pairs.Select(pair => $"{pair.Name}={TextOf(pair.Value, depth - 1)}"));
    }
}
