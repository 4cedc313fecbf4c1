namespace Ranges.Reading.Trees;

/// <summary>An object in which paths end, with what it has under their last steps. That may be nothing.</summary>
internal sealed record Holder(Scope Scope, List<Holder.Part> Parts)
{
    /// <summary>The holders in a row. Columns whose paths differ only in the last step share theirs.</summary>
    public static IEnumerable<Holder> In(Scope root, IReadOnlyList<Column> columns) => columns
        .GroupBy(column => PrefixOf(column, (Row)root.Node), StringComparer.OrdinalIgnoreCase)
        .SelectMany(same => same.Key.Length == 0
            ? [new Holder(root, [.. same.SelectMany(column => OwnParts(root, column))])]
            : Below(root, same.Key, [.. same]));

    private static string PrefixOf(Column column, Row top) => column.Path.IsDotted && column.FindIn(top.Names) is null
        ? column.Name.Substring(0, column.Name.LastIndexOf('.') + 1)
        : "";

    private static IEnumerable<Part> OwnParts(Scope root, Column column)
    {
        if (column.Compute is null && column.Number is null)
            return PartsAt(root, column.Path, column);
        var top = (Row)root.Node;
        return column.FindIn(top.Names) is { } bound && top.TryGet(bound, out Cell cell)
            ? [new Part(column, bound.Name, cell.ToObject())]
            : [];
    }

    private static IEnumerable<Part> PartsAt(Scope scope, ColumnPath path, Column column) =>
        path.Walk(scope).Select(found => new Part(column, found.Name, found.Value));

    private static IEnumerable<Holder> Below(Scope root, string prefix, List<Column> columns)
    {
        List<ColumnPath> lastSteps = columns.ConvertAll(column => new ColumnPath(column.Name.Substring(prefix.Length)));
        foreach (var (scope, isAtEnd) in new ColumnPath(prefix.TrimEnd('.')).Reach(root))
        {
            // Where the prefix leads no further, the last name may hold a dot itself.
            var parts = new List<Part>();
            for (int i = 0; i < columns.Count; i++)
                parts.AddRange((isAtEnd ? lastSteps[i] : columns[i].Path.After(scope.Prefix)) is { } rest ? PartsAt(scope, rest, columns[i]) : []);
            if (scope != root || parts.Count > 0)
                yield return new Holder(scope, parts);
        }
    }

    /// <summary>What a holder has for one column, and under which name.</summary>
    internal sealed record Part(Column Column, string Name, object? Value);
}
