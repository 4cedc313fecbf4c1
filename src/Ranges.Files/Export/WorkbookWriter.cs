using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace Ranges.Files.Export;

/// <summary>Writes an xlsx workbook of one sheet. Short numbers are number cells; all else is text, which no spreadsheet converts.</summary>
internal sealed class WorkbookWriter : TableWriter
{
    private const int MostRows = 1_048_575;
    private const int LongestCell = 32_767;

    private readonly List<object?[]> _rows = [];
    private readonly List<object?> _row = [];

    private WorkbookWriter(AtomicFile file)
        : base(file)
    {
    }

    public static TableWriter Create(AtomicFile file) => new WorkbookWriter(file);

    public override void Write(object? value) => _row.Add(value switch
    {
        null or bool or int or double and > -1e11 and < 1e11 or long and > -100_000_000_000 and < 100_000_000_000 => value,
        _ => Quote.Invariant(value) is { Length: <= LongestCell } text ? text : throw TooLarge($"a cell of more than {Quote.Count(LongestCell)} characters"),
    });

    public override void EndRow()
    {
        if (_rows.Count == MostRows)
            throw TooLarge($"more than {Quote.Count(MostRows)} rows");
        _rows.Add([.. _row]);
        _row.Clear();
    }

    public override void Commit()
    {
        // The library takes its columns from the first row, so a table with none is written as a row of names.
        IEnumerable<object?[]> rows = _rows.Count > 0 ? _rows : [[.. Names]];
        var cells = rows.Select(row => Names.Select((name, index) => (name, index)).ToDictionary(column => column.name, column => row[column.index]));
        var configuration = new OpenXmlConfiguration { EnableConvertByteArray = false, TableStyles = TableStyles.None };
        File.Write(stream => stream.SaveAs(cells, printHeader: _rows.Count > 0, "Ranges", ExcelType.XLSX, configuration));
        base.Commit();
    }

    private static RangeException TooLarge(string what) => new(ErrorId.LimitExceeded, $"A worksheet cannot hold {what}.", "Write a CSV file instead.");
}
