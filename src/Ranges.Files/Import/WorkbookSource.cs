using System.Globalization;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace Ranges.Files.Import;

/// <summary>Reads one worksheet of an xlsx workbook. Number and date cells keep their types.</summary>
internal static class WorkbookSource
{
    public static void Read(Stream file, ImportJob job)
    {
        // The library's cache would put the workbook's text into files of its own.
        var configuration = new OpenXmlConfiguration { EnableSharedStringCache = false };
        string sheet = ChooseSheet(Guard(job, () => file.GetSheetNames(configuration)), job);
        using IEnumerator<object> source = Guard(job, () => file.Query(useHeaderRow: false, sheet, ExcelType.XLSX, "A1", configuration).Cast<object>().GetEnumerator());

        var first = new List<object?[]>();
        while (first.Count < SampleRow.MostRows && Next() is { } cells)
            first.Add(cells);
        List<SampleRow> sample = [.. first.Select((cells, index) => new SampleRow(SampleRow.Tidy(cells.Select(Quote.Invariant)), LineOf(cells), index + 1))];
        if (sample.TrueForAll(row => row.IsNoise) && first.Count < SampleRow.MostRows)
        {
            job.Monitor?.Warn($"The worksheet {Quote.Of(sheet)} of {job.Name} is empty, and was read as an empty list.");
            return;
        }

        var finder = new HeadFinder(job);
        TableHead head = finder.FindNamedHeader(sample) is var (header, _) ? finder.At(header, sample)
            : sample.Exists(row => !row.IsNoise) ? finder.Infer(sample, mayImplyEnds: true)
            : throw job.Invalid($"the first {SampleRow.MostRows} rows of {Quote.Of(sheet)} are empty.", "Move the table up.");
        var layout = new RowLayout(job, head.Names) { Implied = head.Implied };
        for (int number = head.First.Number + (head.IsHeader ? 1 : 0); (number <= first.Count ? first[number - 1] : Next()) is { } cells; number++)
        {
            string line = LineOf(cells);
            bool isComment = cells.Count(cell => cell is not (null or "")) == 1 && Lines.IsComment(line.AsSpan());
            if (line.Trim().Length > 0 && !isComment && !(cells.FirstOrDefault() is string or null && head.IsRepeatedBy(cells.Select(Quote.Invariant))))
                job.Read(new CellRow(layout, [.. cells.Concat(new object?[head.Names.Count]).Take(head.Names.Count)], line, number));
        }

        object?[]? Next() => Guard(job, () => source.MoveNext() ? ((IDictionary<string, object?>)source.Current).Values.Select(Tidy).ToArray() : null);
    }

    private static string LineOf(object?[] cells) => string.Join("\t", cells.Select(Quote.Invariant)).TrimEnd('\t');

    /// <summary>Times are stored as fractions of a day, so they are rounded to the second; one with no date is a time of day.</summary>
    private static object? Tidy(object? cell) => cell switch
    {
        string text => text.Trim(),
        DateTime time => time.Year < 1900 ? Round(time.TimeOfDay) : (object)new DateTime(Round(new TimeSpan(time.Ticks)).Ticks),
        TimeSpan time => Round(time),
        _ => cell,
    };

    private static TimeSpan Round(TimeSpan time) => new((time.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond * TimeSpan.TicksPerSecond);

    private static string ChooseSheet(List<string> sheets, ImportJob job)
    {
        string? wanted = job.Options.Worksheet;
        return (wanted is null ? sheets.FirstOrDefault()
            : sheets.Find(sheet => sheet.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? (int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? sheets.ElementAtOrDefault(number - 1) : null))
            ?? throw new RangeException(ErrorId.NotFound, $"{job.Name} has no worksheet {Quote.Of(wanted ?? "")}.", $"Its worksheets are {Quote.List(sheets)}.");
    }

    /// <summary>The library has no exception of its own for a damaged workbook, and throws whatever it runs into.</summary>
    private static T Guard<T>(ImportJob job, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw job.Invalid($"it is not a whole xlsx workbook: {error.Message}", "Copy or save it again.", inner: error);
        }
    }
}
