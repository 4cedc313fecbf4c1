namespace Ranges.Files.Import.Workbooks;

/// <summary>A workbook in any format, as the cells that it holds.</summary>
internal interface IWorkbook : IDisposable
{
    /// <summary>All sheets in order. Visible ones are those that a user sees as sheets of cells.</summary>
    IReadOnlyList<(string Name, bool IsVisible)> Sheets { get; }

    /// <summary>The cells of a sheet, in the order of the file.</summary>
    IEnumerable<SheetCell> CellsOf(int sheet);
}
