namespace Ranges.Reading;

/// <summary>A row that waits for later ones. Its cells are read at once, so each script block runs once for it.</summary>
internal sealed class HeldRow : Row
{
    private readonly Row _row;
    private readonly Column?[] _columns;
    private readonly object?[] _cells;

    public HeldRow(Row row, ColumnChoice columns)
    {
        _columns = columns.All;
        _cells = new object?[_columns.Length];
        for (int i = 0; i < _columns.Length; i++)
        {
            if (_columns[i] is not { } column)
                continue;
            if (row.TryGet(column, out Cell cell))
                _cells[i] = cell.ToObject();
            else
                (_columns[i], IsMisfit) = (null, true);
        }

        IsMisfit |= columns.Text is { Compute: null } && Trees.Tree.HasBranch(_cells[0]);
        _row = row.Keep();
        (Columns, IsValue, MayLackColumns) = (columns, row.IsValue, row.MayLackColumns);
    }

    public ColumnChoice Columns { get; }

    /// <summary>See <see cref="ParsedRow.IsMisfit"/>.</summary>
    public bool IsMisfit { get; }

    /// <summary>The row that it was made of.</summary>
    public Row Inner => _row;

    public override Row Original => _row.Original;

    public override object? Value => _row.Value;

    public override object? Source => _row.Source;

    public override IReadOnlyList<string> Names => _row.Names;

    public override string Place => _row.Place;

    public override bool TryGetNamed(string name, out Cell cell) => _row.TryGetNamed(name, out cell);

    public override Row Keep() => this;

    protected override bool TryGetStored(Column column, out Cell cell)
    {
        int index = Array.IndexOf(_columns, column);
        cell = index < 0 ? default : new Cell(_cells[index]);
        return index >= 0;
    }

    protected override bool TryGetComputed(Column column, out Cell cell) => TryGetStored(column, out cell);
}
