using ExcelDataReader;

namespace Ranges.Files.Import.Workbooks;

/// <summary>The cells of a workbook in the binary format of Excel 97 to 2003, whose sheets have at most 256 columns.</summary>
internal sealed class XlsWorkbook : IWorkbook
{
    private static readonly DateTime s_firstDayOf1904 = new(1904, 1, 1);

    private readonly IExcelDataReader _reader;
    private readonly ImportJob _job;

    public XlsWorkbook(Stream file, ImportJob job)
    {
        (_reader, _job) = (ExcelReaderFactory.CreateBinaryReader(file, new ExcelReaderConfiguration { LeaveOpen = true }), job);
        var sheets = new List<(string, bool)>();
        for (bool hasSheet = _reader.ResultsCount > 0; hasSheet; hasSheet = _reader.NextResult())
            sheets.Add((_reader.Name, _reader.VisibleState is null or "visible"));
        Sheets = sheets;
    }

    public IReadOnlyList<(string Name, bool IsVisible)> Sheets { get; }

    public IEnumerable<SheetCell> CellsOf(int sheet)
    {
        _reader.Reset();
        for (int passed = 0; passed < sheet; passed++)
            _reader.NextResult();
        for (int row = 1; _reader.Read(); row++)
        {
            for (int column = 0; column < _reader.FieldCount; column++)
            {
                if (ValueAt(column) is not (null or "") and var value)
                    yield return new SheetCell(row, column, value);
            }

            if (row % 1024 == 0)
                _job.Pulse();
        }
    }

    public void Dispose() => _reader.Dispose();

    private object? ValueAt(int column) => _reader.GetValue(column) switch
    {
        null => _reader.GetCellError(column) is { } error ? TextOf(error) : null,
        string text => text.Trim(),
        int number => (double)number,
        DateTime time when time.Date == s_firstDayOf1904 => CellStyles.Round(time.TimeOfDay.TotalDays),
        DateTime time => CellStyles.Round(time),
        TimeSpan time => CellStyles.Round(time.TotalDays),
        var other => other,
    };

    private static string TextOf(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };
}
