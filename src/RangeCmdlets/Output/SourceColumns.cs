using System.Runtime.CompilerServices;

namespace Ranges.Output;

/// <summary>The columns of the row that a range came from, or of the rows that it was merged from.</summary>
internal static class SourceColumns
{
    private static readonly string[] s_ofEntry = [nameof(MapEntry.Value)];
    private static readonly string[] s_ofAllocation = [nameof(Allocation.Pool), nameof(Allocation.Owner), nameof(Allocation.Key)];

    /// <summary>For the rows of one file this is one list, so that they are told from others at a glance.</summary>
    [MethodImpl(Runtime.Inline)]
    public static IReadOnlyList<string> NamesOf(object? data) => data is FileRow row ? row.Names : NamesOfObject(data);

    /// <summary>A range that was merged from several rows has each value that they have, once.</summary>
    public static object? Read(object? data, string name, int index)
    {
        ObjectModel model = ObjectModel.Current;
        if (data is FileRow row)
            return row.Cells[index];
        if (model.Unwrap(data) is not object[] several)
            return data is not null && model.TryGetProperty(data, name, out object? cell) ? cell : null;
        object[] cells = [.. several.Select(source => Read(source is FileRow one ? model.Present(one) : source, name, index)).OfType<object>().Distinct()];
        return cells.Length > 1 ? cells : cells.FirstOrDefault();
    }

    /// <summary>Whether a column that clashes with a member of its range would only say again what the range does.</summary>
    /// <param name="range">The first range with these columns, which decides for all.</param>
    /// <param name="names">The names of the columns.</param>
    /// <param name="index">Which of them.</param>
    /// <param name="isCut">Whether ranges may be only parts of their rows.</param>
    public static bool Repeats(Range range, IReadOnlyList<string> names, int index, bool isCut)
    {
        bool isExport = names.Contains(nameof(Range.IsGenerated)) && names.Contains(nameof(Range.Kind));
        if (isExport || range.IsEmpty || ObjectModel.Current.Unwrap(range.RawData) is object[])
            return true;
        object? cell = ObjectModel.Current.Unwrap(Read(range.RawData, names[index], index));
        return names[index].ToUpperInvariant() switch
        {
            "START" or "END" or "SIZE" or "TEXT" or "CIDR" or "PREFIXLENGTH" when isCut => false,
            "CIDR" => range.Cidr is { } cidr && cidr == Quote.Invariant(cell),
            "PREFIXLENGTH" => range.PrefixLength is { } length && Quote.Invariant(length) == Quote.Invariant(cell),
            "STRAND" => range.Strand != 0,
            _ => DataColumns.Repeats(names[index], cell, range),
        };
    }

    private static IReadOnlyList<string> NamesOfObject(object? data) => ObjectModel.Current.Unwrap(data) switch
    {
        FileRow row => row.Names,
        MapEntry => s_ofEntry,
        Allocation allocation => [.. s_ofAllocation, .. allocation.Record.AttributeNames],
        object[] and [var first and not object[], ..] => NamesOfObject(first),
        var value when ObjectRow.IsPlainValue(value) || ObjectModel.ItemsOf(value) is not null => [],
        _ => ObjectModel.Current.NamesOf(data!),
    };
}
