using System.Globalization;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace Ranges.Files.Import;

/// <summary>Reads one worksheet of an xlsx workbook. Number and date cells keep their types.</summary>
internal sealed class WorkbookSource(Stream file, WorkbookPackage package, ImportJob job)
{
    private const int DaysFrom1900To1904 = 1462;

    private readonly HeadFinder _finder = new(job);

    public static void Read(Stream file, ImportJob job)
    {
        if (!file.CanSeek)
            throw job.Invalid("a workbook cannot be read from gzip or a pipe.", "Unpack it into a file first.");
        using WorkbookPackage package = Guard(job, () => new WorkbookPackage(file, job));
        var source = new WorkbookSource(file, package, job);
        source.ReadSheet(job.Options.Worksheet is { } wanted ? source.FindSheet(wanted) : source.ChooseSheet());
    }

    private static string LineOf(object?[] cells) => string.Join("\t", cells.Select(Quote.Invariant)).TrimEnd('\t');

    private static TimeSpan Round(TimeSpan time) => new((time.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond * TimeSpan.TicksPerSecond);

    /// <summary>The libraries have no exception of their own for a damaged workbook, and throw whatever they run into.</summary>
    private static T Guard<T>(ImportJob job, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (OutOfMemoryException or RangeException) && !job.IsPulsing)
        {
            throw job.Invalid($"it is not a whole xlsx workbook: {error.Message}", "Copy or save it again.", inner: error);
        }
    }

    private string FindSheet(string wanted) => package.Sheets.Find(sheet => sheet.Equals(wanted, StringComparison.OrdinalIgnoreCase))
        ?? (int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? package.Sheets.ElementAtOrDefault(number - 1) : null)
        ?? throw new RangeException(ErrorId.NotFound, $"{job.Name} has no worksheet {Quote.Of(wanted)}.", $"Its worksheets are {Quote.List(package.Sheets)}.");

    /// <summary>The first sheet with a header that names the ranges, else the first with anything in it.</summary>
    private string ChooseSheet()
    {
        if (package.VisibleSheets.Count <= 1)
            return package.VisibleSheets.FirstOrDefault() ?? FindSheet("1");
        var used = package.VisibleSheets.Select(sheet => (Name: sheet, Rows: Sample(sheet))).Where(sheet => sheet.Rows.Exists(row => !row.IsNoise)).ToList();
        var named = used.FindAll(sheet => _finder.FindNamedHeader(sheet.Rows) is not null);
        string chosen = named.Concat(used).Select(sheet => sheet.Name).FirstOrDefault() ?? package.VisibleSheets[0];

        // Notes and summaries are left in peace, but not a sheet that may hold more of the same.
        List<string> others =
        [
            .. used.Where(sheet => sheet.Name != chosen
                && (named.Contains(sheet) || sheet.Rows.Count(row => row.Cells.Any(cell => job.Reader.KindOf(cell) is not null)) > 1))
                .Select(sheet => sheet.Name),
        ];
        if (others.Count > 0)
            job.Monitor?.Warn($"Only the worksheet {Quote.Of(chosen)} of {job.Name} was read, and not {Quote.List(others)}. Choose one with -Worksheet.");
        return chosen;
    }

    private void ReadSheet(string sheet)
    {
        List<SampleRow> sample = Sample(sheet);
        if (sample.TrueForAll(row => row.IsNoise))
        {
            job.Monitor?.Warn($"The worksheet {Quote.Of(sheet)} of {job.Name} is empty, and was read as an empty list.");
            return;
        }

        if (Guard(job, () => package.FindUncalculated(sheet)) is { } formula)
        {
            job.Monitor?.Warn(
                $"{job.Name}, cell {Quote.Printable(formula)}: the formula has no saved result, and was read as blank, "
                + "as were any others like it. Open the workbook in a spreadsheet and save it.");
        }

        TableHead head = _finder.FindNamedHeader(sample) is var (header, _) ? _finder.At(header, sample) : _finder.Infer(sample, delimiter: null);
        var layout = new RowLayout(job, head.Names) { Implied = head.Implied };
        foreach (var (cells, line, number) in Rows(sheet).Where(row => row.Number >= head.FirstData))
        {
            bool isComment = cells.Count(cell => cell is not (null or "")) == 1 && Lines.IsComment(line.AsSpan());
            if (isComment || head.IsRepeatedBy(cells.Select(Quote.Invariant)))
                continue;
            job.WarnIfTotal((cells.FirstOrDefault(cell => cell is not null) as string).AsSpan(), number);
            job.Read(new CellRow(layout, [.. cells.Concat(new object?[head.Names.Count]).Take(head.Names.Count)], line, number));
        }
    }

    private List<SampleRow> Sample(string sheet)
    {
        var sample = new List<SampleRow>();
        foreach (var (cells, line, number) in Rows(sheet).Take(SampleRow.MostRows))
        {
            // One blank row stands for any number, to part the paragraphs above a table.
            if (sample.Count > 0 && sample[sample.Count - 1].Number < number - 1)
                sample.Add(new SampleRow([], "", number - 1));

            // A cell can start with #, and only a row with nothing else in it is a comment.
            string[] tidy = SampleRow.Tidy(cells.Select(Quote.Invariant));
            sample.Add(new SampleRow(tidy, tidy.Count(cell => cell.Length > 0) > 1 ? line.TrimStart('\t', '#') : line, number));
        }

        return sample;
    }

    /// <summary>The rows that are not blank.</summary>
    private IEnumerable<(object?[] Cells, string Line, int Number)> Rows(string sheet)
    {
        // The library's cache would put the workbook's text into files of its own, and it takes certain text for a link to a picture.
        var configuration = new OpenXmlConfiguration { EnableSharedStringCache = false, EnableConvertByteArray = false };
        using IEnumerator<object> rows = Guard(
            job, () => file.Query(useHeaderRow: false, sheet, ExcelType.XLSX, "A1", configuration).Cast<object>().GetEnumerator());
        for (int number = 1;
            Guard(job, () => rows.MoveNext() ? ((IDictionary<string, object?>)rows.Current).Values.Select(Tidy).ToArray() : null)
                is { } cells;
            number++)
        {
            if (Array.Exists(cells, cell => cell is not (null or "")))
                yield return (cells, LineOf(cells), number);
            else if ((number & 0x3FFF) == 0)
                job.Pulse();
        }
    }

    /// <summary>Times are stored as fractions of a day, so they are rounded to the second; one with no date is a time of day.</summary>
    private object? Tidy(object? cell) => cell switch
    {
        string text => text.Trim(),
        DateTime time => time.Year < 1900
            ? Round(time.TimeOfDay)
            : (object)new DateTime(Round(new TimeSpan(time.Ticks)).Ticks).AddDays(package.CountsFrom1904 ? DaysFrom1900To1904 : 0),
        TimeSpan time => Round(time),
        _ => cell,
    };
}
