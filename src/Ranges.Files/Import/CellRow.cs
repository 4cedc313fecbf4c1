namespace Ranges.Files.Import;

/// <summary>A row that owns its cells. It may have fewer than its layout has names.</summary>
internal sealed class CellRow : TableRow
{
    private readonly object?[] _cells;
    private readonly string _line;
    private FileRow? _source;

    public CellRow(RowLayout layout, object?[] cells, string line, long number)
        : base(layout) => (_cells, _line, Number) = (cells, line, number);

    /// <summary>Whether the line ends in a comment, and so holds more than the cells.</summary>
    public bool HasComment { get; init; }

    /// <summary>Whether the layout could not make these cells again from the line.</summary>
    public bool IsCutByJudgement { get; init; }

    public override object Source => _source ??= Layout.Create(_cells, _line, Number);

    public override Row Keep() => this;

    public override ReadOnlySpan<char> Pack(TextBuffer into)
    {
        ReadOnlySpan<char> line = RowLayout.PackLine(Number, _line.AsSpan(), into);
        if ((Layout.Resplit is not null && !IsCutByJudgement) || (Layout.Delimiter is not null && !HasComment && !_line.Contains('"')))
            return line;
        into.Append(line);
        foreach (object? cell in _cells)
            RowLayout.PackCell(cell, into);
        return default;
    }

    protected override bool TryGetStored(Column column, out Cell cell)
    {
        cell = column.Index < _cells.Length ? new Cell(ObjectModel.Current.Unwrap(_cells[column.Index])) : default;
        return column.Index < _cells.Length;
    }
}
