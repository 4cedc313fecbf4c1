namespace Ranges.Files.Import;

/// <summary>
/// Proves a gzip file whole before any of it is used, since rows that have been passed on cannot be taken back.
/// </summary>
internal static class GzipCheck
{
    public static void Verify(FileStream file, ImportJob job)
    {
        byte[] buffer = new byte[1 << 16];
        try
        {
            using var content = new GzipContent(file);
            while (content.Read(buffer, 0, buffer.Length) > 0)
                job.Pulse();
        }
        catch (Exception error) when (error is InvalidDataException or IOException && !job.IsPulsing)
        {
            // Mono reports damaged data as an IOException.
            throw job.Invalid("the gzip data is cut short or damaged.", "Copy or compress it again.", inner: error);
        }

        file.Position = 0;
    }
}
