namespace Ranges.Reading.Trees;

/// <summary>An object that a path has reached, with the objects round it.</summary>
/// <param name="node">The object, or the row that the path starts at.</param>
/// <param name="outer">The scope that it stands in; null for the row.</param>
/// <param name="name">Its name there.</param>
/// <param name="index">Its place from 0 among those of that name, or -1 if it stands alone.</param>
internal sealed class Scope(object node, Scope? outer = null, string name = "", int index = -1)
{
    private Dictionary<Column, (bool IsFound, object? Value)>? _lookedUp;
    private List<(string, object?)>? _plainParts;

    public object Node => node;

    public Scope? Outer => outer;

    public int Depth { get; } = outer is null ? 0 : outer.Depth + 1;

    /// <summary>The path that leads to it from the row, with a dot at the end.</summary>
    public string Prefix => outer is null ? "" : $"{outer.Prefix}{name}.";

    public string Place => outer is null ? ((Row)node).Place : $"{outer.Place}{(outer.Outer is null ? ", " : ".")}{Quote.Printable(name)}"
        + (index < 0 ? "" : $"[{index}]");

    /// <summary>Its parts that are one value each.</summary>
    public List<(string Name, object? Value)> PlainParts =>
        _plainParts ??= [.. Parts().Where(part => part.Value is not Array && ObjectRow.IsPlainValue(part.Value))];

    public IEnumerable<(string Name, object? Value)> Parts() =>
        Tree.NamesOf(node).Select(part => (part, Tree.TryGet(node, part, out object? value) ? value : null));

    /// <summary>
    /// Looks for a column here and then outwards. A path that leads through this object is looked for only below it,
    /// since further out it would find the values of other objects.
    /// </summary>
    /// <param name="column">The column.</param>
    /// <param name="isInherited">Whether the objects between this one and the row may answer to a bare name.</param>
    /// <param name="value">What it holds.</param>
    public bool TryFind(Column column, bool isInherited, out object? value)
    {
        if (column.Path.TryGather(node, out value))
            return true;
        return Below(column) is { } rest
            ? rest.TryGather(node, out value)
            : outer?.TryFindForInner(column, isInherited, out value) == true;
    }

    private ColumnPath? Below(Column column) => outer is not null && column.Path.IsDotted ? column.Path.After(Prefix) : null;

    /// <summary>Many inner objects ask the same, and an XML element may have a million parts to look through.</summary>
    private bool TryFindForInner(Column column, bool isInherited, out object? value)
    {
        _lookedUp ??= [];
        if (!_lookedUp.TryGetValue(column, out var answer))
        {
            answer.IsFound = isInherited || outer is null || Below(column) is not null
                ? TryFind(column, isInherited, out answer.Value)
                : outer.TryFindForInner(column, isInherited, out answer.Value);
            _lookedUp.Add(column, answer);
        }

        value = answer.Value;
        return answer.IsFound;
    }
}
