namespace Ranges.Reading;

/// <summary>
/// A file's name in place of its ranges, such as vlans2026.csv, would pass for one label and give a clean audit.
/// </summary>
internal static class FileNames
{
    public static void Refuse(string parameter, object? argument, RangeKind? kind)
    {
        object? first = argument is object[] { Length: > 0 } items ? ObjectModel.Current.Unwrap(items[0]) : argument;
        if (first is string text && text.LastIndexOf('.') is > 0 and int dot && IsOfData(text.Substring(dot + 1))
            && !text.Contains("[") && kind is not (LabelKind or ListKind or ScriptKind))
        {
            throw new RangeException(
                ErrorId.InvalidRange,
                $"{parameter}: {Quote.Of(text)} looks like the name of a file.",
                "To read the file, use -Path or (Import-Range <file>). If the name itself is meant, use -Kind Label.");
        }
    }

    private static bool IsOfData(string extension) =>
        extension.ToLowerInvariant() is "csv" or "tsv" or "txt" or "json" or "jsonl" or "ndjson" or "xlsx" or "xlsm" or "gz" or "bed" or "log";
}
