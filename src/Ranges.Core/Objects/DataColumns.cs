using Ranges.Reading;

namespace Ranges.Objects;

/// <summary>The columns of a range's Data, as they are carried into a file or become properties.</summary>
internal static class DataColumns
{
    private static readonly string[] s_own = ["Start", "End", "Size", "Kind", "Text", "Group"];

    /// <summary>The names and values of Data. A value that has no columns of its own is one column, Data.</summary>
    public static IEnumerable<(string Name, object? Value)> Of(object? data)
    {
        ObjectModel model = ObjectModel.Current;
        return model.Unwrap(data) switch
        {
            null => [],
            FileRow row => row.Names.Select((name, index) => (name, row.Cells[index])),
            var value when ObjectRow.IsPlainValue(value) || ObjectModel.ItemsOf(value) is not null => [("Data", value)],
            _ => model.NamesOf(data!).Select(name => (name, model.TryGetProperty(data!, name, out object? cell) ? cell : null)),
        };
    }

    /// <summary>
    /// Whether a column would only say again what the range's own columns do. One row may decide this for a whole file,
    /// so a Size beside an End, or a Group beside an equal cell, is not trusted: it may agree here by chance.
    /// </summary>
    public static bool Repeats(string name, object? value, Range range) => name.ToUpperInvariant() switch
    {
        "START" => IsSame(value, range.Run.Series.TextAt(range.Run.Start)),
        "END" => IsSame(value, range.Run.Series.TextAt(range.Run.End)) || (value is null or "" && Has(range, "Start")),
        "SIZE" => IsSame(value, range.Size) && (Has(range, "Kind") || (Has(range, "Start") && !Has(range, "End"))),
        "KIND" => IsSame(value, range.Kind),
        "TEXT" or "RANGE" => IsSame(value, range.Text),
        "GROUP" => range.Group is not null && IsSame(value, range.Group) && Of(range.RawData).Count(column => IsSame(column.Value, value)) == 1,
        _ => false,
    };

    /// <summary>The column's name in the file, apart from the range's own.</summary>
    public static string NameOf(string prefix, string name) =>
        prefix + (s_own.Contains(name, StringComparer.OrdinalIgnoreCase) ? "Data" : "") + name;

    /// <summary>A value as one cell. A collection becomes its items, and an object its columns, in one text.</summary>
    public static object? ToCell(object? value, int depth = 0) => ObjectModel.Current.Unwrap(value) switch
    {
        null or DBNull => null,
        (string or bool or long or int or double or decimal or System.Numerics.BigInteger) and var plain => plain,
        var other when depth < 3 && ObjectModel.ItemsOf(other) is { } items =>
            string.Join(", ", items.Cast<object?>().Select(item => Quote.Invariant(ToCell(item, depth + 1)))),
        System.Collections.IDictionary pairs when depth < 3 =>
            string.Join("; ", Of(pairs).Select(pair => $"{pair.Name}={Quote.Invariant(ToCell(pair.Value, depth + 1))}")),
        var other => Quote.Invariant(other),
    };

    private static bool Has(Range range, string name) =>
        Of(range.RawData).Any(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static bool IsSame(object? a, object? b) => Quote.Invariant(a) == Quote.Invariant(b);
}
