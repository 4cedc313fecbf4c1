using System.Collections;
using System.Collections.Specialized;

namespace Ranges.Allocating;

/// <summary>
/// Names and values in order, by default whatever their letter case. Unlike a hashtable, it shows them in Export-Csv.
/// </summary>
internal sealed class FieldTable(StringComparer names) : OrderedDictionary(names)
{
    public FieldTable()
        : this(StringComparer.OrdinalIgnoreCase)
    {
    }

    /// <remarks>An ordered dictionary takes a number for a position, so values are not looked up by key.</remarks>
    public static IEnumerable<(string Name, object? Value)> Pairs(IDictionary? table) =>
        table?.Keys.Cast<object>().Zip(table.Values.Cast<object?>(), (key, value) => (Quote.Invariant(key), Reading.ObjectModel.Current.Unwrap(value))) ?? [];

    public static FieldTable Of(IEnumerable<(string Name, object? Value)> pairs)
    {
        var table = new FieldTable();
        foreach (var (name, value) in pairs)
            table[name] = value;
        return table;
    }

    public override string ToString() => string.Join("; ", Pairs(this).Select(pair => $"{pair.Name}={pair.Value switch
    {
        IDictionary inner => $"({Of(Pairs(inner))})",
        object[] items => string.Join(",", items.Select(Quote.Invariant)),
        var value => Quote.Invariant(value),
    }}"));
}
