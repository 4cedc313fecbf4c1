namespace Ranges.Files.Import.Workbooks;

/// <summary>Puts the cells of a sheet into rows, each cell by its own row and column, whatever their order in the file.</summary>
internal sealed class Worksheet
{
    /// <summary>Past this many columns, those with no cell are left out, so that a stray cell does not widen every row.</summary>
    private const int DenseColumns = 64;

    private readonly IEnumerable<SheetCell> _cells;
    private readonly List<int> _columns;

    /// <param name="cells">Read twice, and held in memory only if they are out of order.</param>
    /// <param name="numbered">The highest column that the user has given by number. None up to it is left out.</param>
    public Worksheet(IEnumerable<SheetCell> cells, int numbered)
    {
        var used = new HashSet<int>(Enumerable.Range(0, Math.Max(numbered, DenseColumns)));
        long last = -1;
        bool isInOrder = true;
        foreach (SheetCell cell in cells)
        {
            isInOrder &= cell.Order >= last;
            last = cell.Order;
            used.Add(cell.Column);
            if (cell.Value is null)
                Uncalculated ??= cell;
        }

        _columns = [.. used.OrderBy(column => column)];
        _cells = isInOrder ? cells : [.. cells.OrderBy(cell => cell.Order)];
    }

    /// <summary>The first formula with no saved result, as scripts write them. Such a cell is blank in its row.</summary>
    public SheetCell? Uncalculated { get; }

    /// <summary>The rows that are not blank, without the blank cells at their ends.</summary>
    public IEnumerable<(object?[] Cells, int Number)> Rows()
    {
        var row = new List<object?>();
        int number = 0;
        foreach (SheetCell cell in _cells.Where(cell => cell.Value is not null))
        {
            if (cell.Row != number && row.Count > 0)
            {
                yield return ([.. row], number);
                row.Clear();
            }

            number = cell.Row;
            int index = cell.Column < DenseColumns ? cell.Column : _columns.BinarySearch(cell.Column);
            if (index < row.Count)
                throw new InvalidDataException($"it holds the cell {cell.Reference} twice.");
            while (row.Count < index)
                row.Add(null);
            row.Add(cell.Value);
        }

        if (row.Count > 0)
            yield return ([.. row], number);
    }

    /// <summary>What a spreadsheet calls a cell of one of the rows.</summary>
    public string ReferenceOf(int number, int index) => new SheetCell(number, _columns[index], null).Reference;
}
