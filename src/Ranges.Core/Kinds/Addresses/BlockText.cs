namespace Ranges.Kinds.Addresses;

/// <summary>Writes addresses as the fewest aligned blocks that hold exactly them.</summary>
internal static class BlockText
{
    public static IEnumerable<string> CidrItems(IEnumerable<Run> runs) => runs.SelectMany(Blocks).Select(block => CidrOf(block)!);

    /// <summary>IPv4 blocks as routers take them: an address, a space, and a netmask or its inverse.</summary>
    public static IEnumerable<string> MaskItems(IEnumerable<Run> runs, bool isWildcard) => runs.SelectMany(Blocks).Select(block =>
    {
        Ordinal hosts = block.End - block.Start;
        return $"{block.Series.TextAt(block.Start)} {block.Series.TextAt(isWildcard ? hosts : block.Series.Last - hosts)}";
    });

    /// <summary>Null unless the run is exactly one block of addresses.</summary>
    public static int? PrefixLengthOf(in Run run)
    {
        if (run.Series is not { AddressBits: > 0 } series)
            return null;
        Ordinal hosts = run.End - run.Start;
        return hosts == Ordinal.Mask(hosts.BitLength) && (run.Start & hosts) == default
            ? series.AddressBits - hosts.BitLength
            : null;
    }

    /// <summary>Null unless the run is exactly one block of addresses.</summary>
    public static string? CidrOf(in Run run) =>
        PrefixLengthOf(run) is { } length ? $"{run.Series.TextAt(run.Start)}/{length}" : null;

    /// <summary>A run as people know it: a block of several addresses as its network, anything else as collapsed text.</summary>
    public static string Shown(in Run run) => (run.Start == run.End ? null : CidrOf(run)) ?? run.ToString();

    private static IEnumerable<Run> Blocks(Run run)
    {
        for (Ordinal start = run.Start; ;)
        {
            int bits = 0;
            while (bits < run.Series.AddressBits && (start & Ordinal.Mask(bits + 1)) == default
                && (start | Ordinal.Mask(bits + 1)) <= run.End)
            {
                bits++;
            }

            Ordinal end = start | Ordinal.Mask(bits);
            yield return new Run(run.Series, start, end);
            if (end == run.End)
                yield break;
            start = end.Next();
        }
    }
}
