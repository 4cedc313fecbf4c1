using System.Globalization;

namespace Ranges.Bench;

/// <summary>A seeded log, and 100,000 ranges with owners that half of its keys lie in.</summary>
internal static class LogFiles
{
    private const int Networks = 100_000;
    private const int Owners = 1_000;

    /// <summary>Writes the log, kind-count.csv, with kind-owners.csv and kind-ranges.txt.</summary>
    public static void Write(string kind, int rows)
    {
        // Each range has a slot of its own, in whose upper half it has nothing.
        var random = new Random(1);
        var (slotBits, first) = kind == "dates" ? (4, 0L) : (15, 1L << 24);
        (long Start, int Bits)[] ranges =
        [
            .. Enumerable.Range(0, Networks).Select(
                slot => (first + ((long)slot << slotBits), random.Next(slotBits / 3, slotBits - 1))),
        ];
        random.Shuffle(ranges);
        File.WriteAllLines($"{kind}-ranges.txt", ranges.Select(range => RangeOf(kind, range.Start, range.Bits)));
        File.WriteAllLines(
            $"{kind}-owners.csv", ranges.Select((range, i) => $"{RangeOf(kind, range.Start, range.Bits)},team{i % Owners}").Prepend("Network,Owner"));

        using var log = new StreamWriter($"{kind}-{rows}.csv") { NewLine = "\n" };
        log.WriteLine("Id,Key,Status,Bytes");
        for (int row = 0; row < rows; row++)
        {
            var (start, bits) = ranges[random.Next(Networks)];
            long key = start + (random.Next(2) == 0 ? random.Next(1 << bits) : random.Next(1 << (slotBits - 1), 1 << slotBits));
            log.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{row},{KeyOf(kind, key)},200,{random.Next(100_000)}"));
        }
    }

    private static string RangeOf(string kind, long start, int bits) => kind switch
    {
        "ipv4" => $"{KeyOf(kind, start)}/{32 - bits}",
        "ipv6" => $"{SixOf(start)}::/{64 - bits}",
        _ => $"{KeyOf(kind, start)}{(kind == "dates" ? '/' : '-')}{KeyOf(kind, start + (1 << bits) - 1)}",
    };

    private static string SixOf(long key) => $"2001:db8:{key >> 16:x}:{key & 0xFFFF:x}";

    private static string KeyOf(string kind, long key) => kind switch
    {
        "ipv4" => DataFile.Dotted(key),
        "ipv6" => $"{SixOf(key)}::{(key * 7919 % 0xFFFF) + 1:x}",
        "dates" => new DateOnly(1900, 1, 1).AddDays((int)key).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => key.ToString(CultureInfo.InvariantCulture),
    };
}
