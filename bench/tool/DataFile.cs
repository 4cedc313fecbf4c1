using System.Globalization;

namespace Ranges.Bench;

/// <summary>Writes the same rows in the form that each tool reads, chosen by the extension.</summary>
internal static class DataFile
{
    public static void Write(string path, (long Start, long End)[] rows)
    {
        using var file = new StreamWriter(path) { NewLine = "\n" };
        string extension = Path.GetExtension(path);
        if (extension == ".csv")
            file.WriteLine("Start,End,Owner");
        for (int i = 0; i < rows.Length; i++)
        {
            var (start, end) = rows[i];
            file.WriteLine(extension switch
            {
                ".csv" => string.Create(CultureInfo.InvariantCulture, $"{start},{end},user{i % 1000}"),
                ".bed" => string.Create(CultureInfo.InvariantCulture, $"c\t{start}\t{end + 1}\tuser{i % 1000}"),
                _ => $"{Dotted(start)}-{Dotted(end)}",
            });
        }
    }

    public static string Dotted(long address) =>
        $"{(byte)(address >> 24)}.{(byte)(address >> 16)}.{(byte)(address >> 8)}.{(byte)address}";
}
