using System.Globalization;

namespace Ranges.Bench;

/// <summary>
/// Sums up a result file so that two tools' answers can be compared whatever their layout and the order of their rows.
/// </summary>
internal static class Digest
{
    /// <param name="path">The file.</param>
    /// <param name="columns">Indexes from 0. One with a dash after it is an exclusive end. A missing cell repeats the first.</param>
    public static string Of(string path, string[] columns)
    {
        (int Index, int Less)[] wanted =
        [
            .. columns.Select(
                column => (int.Parse(column.TrimEnd('-'), CultureInfo.InvariantCulture), column.EndsWith('-') ? 1 : 0)),
        ];
        ulong sum = 0;
        long rows = 0;
        foreach (string line in File.ReadLines(path).Where(line => !line.StartsWith("Start,", StringComparison.Ordinal)))
        {
            string[] cells = line.Split(',', '\t', '-');
            ulong hash = 0;
            foreach (var (index, less) in wanted)
            {
                hash = ulong.RotateLeft(
                    (hash + (ulong)(NumberOf(cells[index < cells.Length ? index : 0]) - less)) * 0x9E3779B97F4A7C15, 31);
            }

            (sum, rows) = (sum + hash, rows + 1);
        }

        return $"{rows} rows, {sum:x16}";
    }

    /// <summary>The same for the whole text of each row of a log.</summary>
    public static string OfLines(string path)
    {
        ulong sum = 0;
        long rows = 0;
        foreach (string line in File.ReadLines(path).Where(line => char.IsDigit(line[0])))
        {
            (sum, rows) =
                (sum + line.Aggregate(0UL, (hash, c) => ulong.RotateLeft((hash + c) * 0x9E3779B97F4A7C15, 31)), rows + 1);
        }

        return $"{rows} rows, {sum:x16}";
    }

    private static long NumberOf(string cell) => cell switch
    {
        "True" => 1,
        "False" => 0,
        _ => cell.Split('.').Aggregate(0L, (number, part) => (number << 8) + long.Parse(part, CultureInfo.InvariantCulture)),
    };
}
