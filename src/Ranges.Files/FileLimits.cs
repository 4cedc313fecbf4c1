namespace Ranges.Files;

/// <summary>The limits on files that docs/limits.md states.</summary>
internal static class FileLimits
{
    /// <summary>Characters in one line, CSV record or JSON value.</summary>
    public const int LineLength = 1 << 25;

    public const int Columns = 16_384;

    /// <summary>Characters in an XML file, or in a JSON file that is one object. These are held in memory whole.</summary>
    public const int DocumentLength = 1 << 28;

    public const int JsonDepth = 64;

    /// <summary>Unpacked bytes in a part of a workbook other than a worksheet.</summary>
    public const int WorkbookPart = 1 << 30;

    public static RangeException LineTooLong(string place) =>
        new(
            ErrorId.LimitExceeded,
            $"{place}: the row is longer than {Quote.Count(LineLength)} characters.",
            "Check that it is the right file, and that no quote is left open.");

    public static RangeException DocumentTooLong(string name) => new(
        ErrorId.LimitExceeded,
        $"{name}: the document is longer than {Quote.Count(DocumentLength)} characters.",
        "Export it in parts, or as a format that streams: CSV, JSON Lines or a JSON array.");

    public static void CheckColumns(int count, string place)
    {
        if (count > Columns)
        {
            throw new RangeException(
                ErrorId.LimitExceeded,
                $"{place}: the row has more than {Quote.Count(Columns)} columns.",
                "If it is one long list, use -Format Text.");
        }
    }
}
