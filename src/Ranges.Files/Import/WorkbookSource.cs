using System.Globalization;
using Ranges.Files.Import.Workbooks;

namespace Ranges.Files.Import;

/// <summary>Reads one worksheet of an xlsx or xls workbook. Number and date cells keep their types.</summary>
internal sealed class WorkbookSource(IWorkbook book, DamageGuard guard, ImportJob job)
{
    /// <summary>Cells by which a sheet is judged when one must be chosen.</summary>
    private const int SampleCells = 20_000;

    private readonly HeadFinder _finder = new(job);
    private bool _hasWarnedOfStray;

    private int Numbered => Math.Min(job.Reader.Choice.All.Max(column => column?.Number ?? 0), FileLimits.Columns);

    public static void Read(Stream file, ImportJob job)
    {
        if (!file.CanSeek)
            throw job.Invalid("a workbook cannot be read from gzip or a pipe.", "Unpack it into a file first.");
        bool isBinary = file.ReadByte() == 0xD0;
        file.Position = 0;
        var guard = new DamageGuard(job, isBinary);
        using IWorkbook book = guard.Run<IWorkbook>(() => isBinary ? new XlsWorkbook(file, job) : new XlsxWorkbook(file, job));
        var source = new WorkbookSource(book, guard, job);
        source.WarnOfUnusedOptions();
        source.ReadSheet(job.Options.Worksheet is { } wanted ? source.FindSheet(wanted) : source.ChooseSheet());
    }

    private static string LineOf(object?[] cells) => string.Join("\t", cells.Select(Quote.Invariant));

    private void WarnOfUnusedOptions()
    {
        ImportOptions options = job.Options;
        (string Name, bool IsGiven)[] unused =
        [
            ("-Delimiter", options.Delimiter is not null),
            ("-Encoding", options.Encoding is not null),
            ("-Parser", options.Parser is not null),
            ($"-Format {options.Format}", options.Format is not (FileFormat.Auto or FileFormat.Xlsx)),
        ];
        foreach (var (name, _) in unused.Where(option => option.IsGiven))
            job.Monitor?.Warn($"{name} has no effect on {job.Name}, which is a workbook.");
    }

    private int FindSheet(string wanted)
    {
        List<string> names = [.. book.Sheets.Select(sheet => sheet.Name)];
        int index = names.FindIndex(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (index < 0 && int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            index = number - 1;
        return index >= 0 && index < names.Count
            ? index
            : throw new RangeException(
                ErrorId.NotFound,
                $"{job.Name} has no worksheet {Quote.Of(wanted)}.",
                $"Its worksheets are {Quote.List(names)}.");
    }

    /// <summary>The first sheet with a header that names the ranges, else the first with anything in it.</summary>
    private int ChooseSheet()
    {
        List<int> visible = [.. Enumerable.Range(0, book.Sheets.Count).Where(index => book.Sheets[index].IsVisible)];
        if (visible.Count <= 1)
            return visible.Count == 1 ? visible[0] : FindSheet("1");
        var used = visible.Select(index => (Index: index, Rows: Sample(Open(book.CellsOf(index).Take(SampleCells)))))
            .Where(sheet => sheet.Rows.Exists(row => !row.IsNoise))
            .ToList();
        var named = used.FindAll(sheet => _finder.FindNamedHeader(sheet.Rows) is not null);
        int chosen = named.Concat(used).Select(sheet => sheet.Index).DefaultIfEmpty(visible[0]).First();

        // Notes and summaries are left in peace, but not a sheet that may hold more of the same.
        List<string> others =
        [
            .. used.Where(sheet => sheet.Index != chosen && (named.Contains(sheet) || sheet.Rows.Count(HasValue) > 1))
                .Select(sheet => book.Sheets[sheet.Index].Name),
        ];
        if (others.Count > 0)
        {
            job.Monitor?.Warn($"Only the worksheet {Quote.Of(book.Sheets[chosen].Name)} of {job.Name} was read, and not {Quote.List(others)}. "
                + "Choose one with -Worksheet.");
        }

        return chosen;

        bool HasValue(SampleRow row) => row.Cells.Any(cell => job.Reader.KindOf(cell) is not null);
    }

    private Worksheet Open(IEnumerable<SheetCell> cells) => guard.Run(() => new Worksheet(cells, Numbered));

    private void ReadSheet(int index)
    {
        string name = Quote.Of(book.Sheets[index].Name);
        Worksheet sheet = Open(book.CellsOf(index));
        if (sheet.Uncalculated is { } formula)
        {
            job.Monitor?.Warn(
                $"{job.Name}, cell {formula.Reference}: the formula has no saved result, and was read as blank, "
                + "as were any others like it. Open the workbook in a spreadsheet and save it.");
        }

        List<SampleRow> sample = Sample(sheet);
        if (sample.TrueForAll(row => row.IsNoise))
        {
            job.Monitor?.Warn($"The worksheet {name} of {job.Name} is empty, and was read as an empty list.");
            return;
        }

        TableHead head = _finder.FindNamedHeader(sample) is var (header, _)
            ? _finder.At(header, sample)
            : _finder.Infer(sample, delimiter: null);
        ReadRows(sheet, name, head);
    }

    private void ReadRows(Worksheet sheet, string name, TableHead head)
    {
        var layout = new RowLayout(job, head.Names) { Implied = head.Implied };
        var ledger = new LineLedger(job);
        var margins = new TableMargins(head, ledger, job);
        margins.Open($"the worksheet {name} of a workbook");
        int last = head.FirstData - 1;
        foreach (var (cells, number) in guard.Each(sheet.Rows()).Where(row => row.Number >= head.FirstData))
        {
            if (number > last + 1)
                margins.Skip(LineSort.Blank, number - 1, count: number - last - 1);
            last = number;
            string line = LineOf(cells);
            bool isOneText = cells.Count(cell => cell is not null) == 1 && cells[^1] is string;
            if (isOneText && Lines.IsComment(line.AsSpan()))
            {
                margins.Skip(LineSort.Comment, number);
            }
            else if (head.IsRepeatedBy(cells.Select(Quote.Invariant)))
            {
                margins.Skip(LineSort.Header, number);
            }
            else
            {
                margins.Take(
                    isOneText ? line : "",
                    TextsOf(cells),
                    isOneText,
                    number,
                    () => ReadRow(sheet, layout, cells, line, number));
            }
        }

        ledger.Close(last);

        string[] TextsOf(object?[] cells) => [.. head.Names.Select((_, index) => Quote.Invariant(cells.ElementAtOrDefault(index)))];
    }

    private void ReadRow(Worksheet sheet, RowLayout layout, object?[] cells, string line, int number)
    {
        int width = layout.Names.Count;
        if (cells.Length > width && !_hasWarnedOfStray)
        {
            _hasWarnedOfStray = true;
            int stray = Array.FindIndex(cells, width, cell => cell is not null);
            job.Monitor?.Warn($"{job.Name}, cell {sheet.ReferenceOf(number, stray)}: {Quote.Of(cells[stray])} stands right of the table, "
                + "and was left out, as were any others like it. To keep it, give its column a name in the header.");
        }

        Array.Resize(ref cells, width);
        if (Array.Find(cells, cell => cell is not null) is not { } first)
            return;
        job.WarnIfTotal((first as string).AsSpan(), number);
        job.Read(new CellRow(layout, cells, line, number));
    }

    private List<SampleRow> Sample(Worksheet sheet)
    {
        var sample = new List<SampleRow>();
        foreach (var (cells, number) in guard.Each(sheet.Rows()).Take(SampleRow.MostRows))
        {
            // One blank row stands for any number, to part the paragraphs above a table.
            if (sample.Count > 0 && sample[sample.Count - 1].Number < number - 1)
                sample.Add(new SampleRow([], "", number - 1));

            // A cell can start with #, and only a row with nothing else in it is a comment.
            string[] tidy = SampleRow.Tidy(cells.Select(Quote.Invariant));
            string line = LineOf(cells);
            sample.Add(new SampleRow(tidy, tidy.Count(cell => cell.Length > 0) > 1 ? line.TrimStart('\t', '#') : line, number));
        }

        return sample;
    }
}
