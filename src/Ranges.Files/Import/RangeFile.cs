namespace Ranges.Files.Import;

/// <summary>Reads a file of any supported format into a reader.</summary>
internal static class RangeFile
{
    /// <param name="path">The full path.</param>
    /// <param name="name">The file as errors are to call it.</param>
    /// <param name="options">How the file is laid out.</param>
    /// <param name="reader">Takes the rows, and is completed.</param>
    /// <param name="monitor">Takes warnings and progress.</param>
    public static void Read(string path, string name, ImportOptions options, IRowReader reader, IWorkMonitor? monitor)
    {
        using FileStream file = Open(path, name);
        var job = new ImportJob(
            name,
            options,
            reader,
            monitor,
            () => file.CanSeek && file.Length > 0 ? (double)file.Position / file.Length : -1);
        byte[] magic = new byte[4];
        if (file.CanSeek && file.Read(magic, 0, magic.Length) > 0)
            file.Position = 0;
        FileFormat named = options.Format == FileFormat.Auto ? FileFormats.FromName(path) : options.Format;

        if (magic is [0x1F, 0x8B, ..])
        {
            GzipCheck.Verify(file, job);
            using var content = new GzipContent(file);
            ReadContent(content, named, job);
        }
        else if (FileFormats.IsGzipName(path))
        {
            throw job.Invalid("it is not a whole gzip file.", "Copy or compress it again.");
        }
        else
        {
            ReadContent(file, magic is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0] ? FileFormat.Xlsx : named, job);
        }

        reader.Complete();
    }

    /// <summary>The names of a file's columns, from as little of it as shows them.</summary>
    public static IReadOnlyList<string> ColumnsOf(string path, ImportOptions options)
    {
        IReadOnlyList<string> names = [];
        try
        {
            Read(path, path, options, new FirstRowReader(row => names = row.Names), null);
        }
        catch (OperationCanceledException)
        {
            // The first row has been seen.
        }

        return names;
    }

    /// <summary>Reads any format but a workbook, from bytes that are not packed.</summary>
    public static void ReadText(Stream content, FileFormat named, ImportJob job)
    {
        using var text = new DecodingReader(content, job);
        if (text.SampleIsAll && text.Sample.AsSpan().TrimStart().IsEmpty)
        {
            job.Monitor?.Warn($"{job.Name} is empty, and was read as an empty list.");
            return;
        }

        if (job.Options.Parser is not null)
        {
            new ParsedSource(job).ReadAll(text);
            return;
        }

        FileFormat format = DocumentFormatOf(text.Sample, named, job.Options.Format);
        if (format is not (FileFormat.Json or FileFormat.JsonLines or FileFormat.Xml or FileFormat.Ldif))
        {
            ReadLines(text, format, job);
            return;
        }

        job.Tell($"format {format}.");
        job.WarnOfTableOptions($"as {format}");
        if (format == FileFormat.Xml)
            XmlSource.Read(text, job);
        else if (format == FileFormat.Ldif)
            LdifSource.Read(text, job);
        else
            JsonSource.Read(text, isLines: format == FileFormat.JsonLines, job);
    }

    private static FileStream Open(string path, string name)
    {
        if (Directory.Exists(path))
        {
            throw new RangeException(
                ErrorId.InvalidFile,
                $"{Quote.Of(name)} is a folder.",
                "Name a file, or the files in it with a wildcard.");
        }

        try
        {
            // A file that is open in a spreadsheet can be read only by sharing it for writing too.
            return new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                1,
                FileOptions.SequentialScan);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw error is FileNotFoundException or DirectoryNotFoundException
                ? new RangeException(ErrorId.NotFound, $"There is no file {Quote.Of(name)}.", "Check the path.", error)
                : new RangeException(
                    ErrorId.InvalidFile,
                    $"{Quote.Of(name)} cannot be read: {error.Message}",
                    "Check that it is a file, and that you may read it.",
                    error);
        }
    }

    private static void ReadContent(Stream content, FileFormat named, ImportJob job)
    {
        if (named == FileFormat.Xlsx)
        {
            WorkbookSource.Read(content, job);
            return;
        }

        if (job.Options.Worksheet is not null)
            throw job.Invalid("it is no workbook, so it has no worksheets.", "Leave out -Worksheet.");
        ReadText(content, named, job);
    }

    /// <summary>The content outweighs a file's name, and -Format both.</summary>
    private static FileFormat DocumentFormatOf(string sample, FileFormat named, FileFormat stated)
    {
        ReadOnlySpan<char> start = sample.AsSpan().TrimStart();
        return stated != FileFormat.Auto ? stated
            : XmlSource.Starts(start) ? FileFormat.Xml
            : LdifSource.Starts(sample) ? FileFormat.Ldif
            : named is not (FileFormat.Json or FileFormat.JsonLines) && JsonSource.Starts(start) ? FileFormat.Json
            : named;
    }

    private static void ReadLines(DecodingReader text, FileFormat named, ImportJob job)
    {
        TextLayout layout = LayoutSniffer.Sniff(text.Sample, text.SampleIsAll, named, job);
        if (layout.Head is null)
            ListSource.Read(text, job);
        else if (layout.Aligned is not null)
            new AlignedSource(layout.Head, layout.Aligned, job).Read(text);
        else
            DelimitedSource.Read(text, layout.Head, layout.Delimiter, job);
    }
}
