using System.Xml;

namespace Ranges.Reading.Trees;

/// <summary>One view of whatever has named parts: a row, a dictionary, an XML node or any other object.</summary>
internal static class Tree
{
    private static ObjectModel Model => ObjectModel.Current;

    /// <summary>Whether an unwrapped value is an object with parts, and neither a plain value nor a collection.</summary>
    public static bool IsBranch(object? value) => !ObjectRow.IsPlainValue(value) && ObjectModel.ItemsOf(value) is null;

    /// <summary>
    /// Whether an object may be searched. The properties of others may be slow to read, or lead round in a circle.
    /// </summary>
    public static bool IsData(object? node) =>
        node is System.Collections.IDictionary or XmlNode || (node is not null && Model.IsCustom(node));

    public static bool HasBranch(object? value) => value is not (null or string) && ItemsOf(value).Any(IsBranch);

    /// <summary>The unwrapped items of a collection and of the collections in it, or else the value itself.</summary>
    public static IEnumerable<object?> ItemsOf(object? value) =>
        ObjectModel.ItemsOf(value) is { } items ? items.Cast<object?>().SelectMany(item => ItemsOf(Model.Unwrap(item))) : [value];

    public static IReadOnlyList<string> NamesOf(object node) => node is Row row ? row.Names : Model.NamesOf(node);

    /// <summary>Gives the part unwrapped. Names match as those of columns do.</summary>
    public static bool TryGet(object node, string name, out object? part)
    {
        if (node is Row row)
        {
            bool has = row.TryGetNamed(name, out Cell cell);
            part = cell.ToObject();
            return has;
        }

        if (node is XmlNode element)
            return XmlTree.TryGet(element, name, out part);
        bool found = Model.TryGetProperty(node, name, out part);
        if (!found && NamesOf(node) is var names && Column.IndexOf(name, names) is >= 0 and int index)
            found = Model.TryGetProperty(node, names[index], out part);
        part = Model.Unwrap(part);
        return found;
    }
}
