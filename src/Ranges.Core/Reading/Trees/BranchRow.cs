namespace Ranges.Reading.Trees;

/// <summary>An object inside a row or a document, as a row of its own.</summary>
internal class BranchRow : Row
{
    private const int LongestLine = 1_000;

    private readonly object _node;
    private readonly Func<string> _place;
    private IReadOnlyList<string>? _names;
    private object? _source;

    public BranchRow(object node, Func<string> place)
    {
        (_node, _place) = (node, place);
        (Shape, MayLackColumns) = (this, true);
    }

    public override object? Value => null;

    public override object? Source => _source ??= CreateSource();

    public override IReadOnlyList<string> Names => _names ??= Tree.NamesOf(_node);

    public override string Place => _place();

    public override Row Keep() => this;

    public override bool TryGetNamed(string name, out Cell cell)
    {
        bool found = Tree.TryGet(_node, name, out object? part);
        cell = new Cell(part);
        return found;
    }

    /// <summary>A row of a file with these cells. It has no line of its own there, so it prints as its plain cells.</summary>
    protected static FileRow AsFileRow(List<(string Name, object? Value)> parts)
    {
        string line = string.Join("; ", parts.Take(LongestLine)
            .Where(part => part.Value is string or ValueType)
            .Select(part => $"{part.Name}={Quote.Invariant(part.Value)}"));
        return new FileRow(parts.ConvertAll(part => part.Name), [.. parts.Select(part => part.Value)], line, "", 0);
    }

    protected virtual object? CreateSource() => AsFileRow([.. new Scope(_node).Parts()]);

    protected override bool TryGetStored(Column column, out Cell cell) => TryGetNamed(column.Name, out cell);
}
