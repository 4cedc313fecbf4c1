namespace Ranges.Files;

/// <summary>What a file's name says about its format.</summary>
internal static class FileFormats
{
    public static bool IsGzipName(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>Auto where the extension says nothing.</summary>
    public static FileFormat FromName(string path) =>
        Path.GetExtension(IsGzipName(path) ? Path.GetFileNameWithoutExtension(path) : path).ToUpperInvariant() switch
        {
            ".CSV" => FileFormat.Csv,
            ".TSV" or ".TAB" => FileFormat.Tsv,
            ".XLSX" or ".XLSM" => FileFormat.Xlsx,
            ".JSON" => FileFormat.Json,
            ".JSONL" or ".NDJSON" => FileFormat.JsonLines,
            ".TXT" => FileFormat.Text,
            _ => FileFormat.Auto,
        };
}
