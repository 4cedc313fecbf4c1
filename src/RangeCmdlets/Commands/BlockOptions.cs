namespace Ranges.Commands;

/// <summary>Reads the parameters that say which blocks are wanted.</summary>
internal static class BlockOptions
{
    public static BlockRequest Read(
        object count, object? size, object? align, int? prefixLength, AllocationStrategy strategy, RangeKind? kind)
    {
        if (prefixLength is not null && (size ?? align) is not null)
            throw Options.Invalid("-PrefixLength already sets the size and the alignment.", "Leave out -Size and -Align.");
        var blocks = AmountReader.Read(count, "-Count", 1);
        if (blocks > BlockRequest.MostBlocks)
        {
            throw new RangeException(
                ErrorId.LimitExceeded,
                $"One call finds at most {Quote.Count(BlockRequest.MostBlocks)} blocks.",
                "For many values in a row, use -Size.");
        }
        Series? series = kind?.AllSeries is [var only] ? only : null;
        return new BlockRequest(
            (int)blocks, AmountReader.Read(size ?? 1, "-Size", 1, series), AmountReader.Read(align ?? 1, "-Align", 1, series), prefixLength, strategy);
    }
}
