namespace Ranges.Files.Import.Workbooks;

/// <summary>The zip, XML and xls readers throw whatever they run into in a damaged workbook. This makes that one error.</summary>
internal sealed class DamageGuard(ImportJob job, bool isBinary)
{
    public T Run<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (OutOfMemoryException or RangeException) && !job.IsPulsing)
        {
            // An xlsx workbook with a password is wrapped as an xls one is.
            throw isBinary
                ? job.Invalid(
                    $"it is not a whole .xls workbook, or it has a password: {error.Message}",
                    "Save it again, without one.",
                    inner: error)
                : job.Invalid($"it is not a whole xlsx workbook: {error.Message}", "Copy or save it again.", inner: error);
        }
    }

    /// <summary>Guards the making of each item, and not what the caller does with it.</summary>
    public IEnumerable<T> Each<T>(IEnumerable<T> items)
    {
        using IEnumerator<T> next = items.GetEnumerator();
        while (Run(next.MoveNext))
            yield return next.Current;
    }
}
