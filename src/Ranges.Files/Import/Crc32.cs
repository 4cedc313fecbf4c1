namespace Ranges.Files.Import;

/// <summary>The checksum of zip files, which .NET writes but does not check.</summary>
internal static class Crc32
{
    private static readonly uint[] s_table = [.. Enumerable.Range(0, 256).Select(index =>
        Enumerable.Range(0, 8).Aggregate((uint)index, (sum, _) => (sum & 1) == 0 ? sum >> 1 : (sum >> 1) ^ 0xEDB88320))];

    /// <summary>The checksum of the bytes before, which is 0 for none, and these.</summary>
    public static uint Append(uint before, ReadOnlySpan<byte> bytes)
    {
        uint sum = ~before;
        foreach (byte next in bytes)
            sum = s_table[(sum ^ next) & 0xFF] ^ (sum >> 8);
        return ~sum;
    }
}
