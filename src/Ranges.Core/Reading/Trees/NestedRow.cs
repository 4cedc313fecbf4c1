namespace Ranges.Reading.Trees;

/// <summary>The object that holds a value, with the cells that were found for it there and further out.</summary>
/// <param name="top">The row that it stands in, or is.</param>
/// <param name="scope">The object.</param>
/// <param name="isCell">Whether it is itself a cell, such as { from, to }, which shares the plain columns of its holder.</param>
internal sealed class NestedRow(Row top, Scope scope, bool isCell) : BranchRow(scope.Node, () => scope.Place)
{
    private readonly List<(Column Column, object? Value)> _cells = [];

    public Scope Scope => scope;

    public ColumnChoice Columns { get; set; } = ColumnChoice.None;

    public override object? Value => scope.Outer is null ? top.Value : null;

    public override Row Original => scope.Outer is null ? top.Original : this;

    public void Put(Column column, object? value) => _cells.Add((column, value));

    protected override object? CreateSource()
    {
        if (scope.Outer is null)
            return top.Source;
        bool isPiped = top.Original is ObjectRow;
        if (isPiped && !isCell)
            return scope.Node;
        List<(string Name, object? Value)> parts = [.. scope.Parts()];
        if (isCell)
            parts.AddRange(scope.Outer.PlainParts.Where(part => !Names.Contains(part.Name, StringComparer.OrdinalIgnoreCase)));
        return isPiped ? ObjectModel.Current.CreateObject(null, parts) : AsFileRow(parts);
    }

    protected override bool TryGetStored(Column column, out Cell cell)
    {
        foreach (var (own, value) in _cells)
        {
            if (own == column)
            {
                cell = new Cell(value);
                return true;
            }
        }

        return base.TryGetStored(column, out cell);
    }

    protected override bool TryGetComputed(Column column, out Cell cell) =>
        _cells.Exists(own => own.Column == column) ? TryGetStored(column, out cell) : base.TryGetComputed(column, out cell);
}
