namespace Ranges.Lists;

/// <summary>Makes again what <see cref="IPackedRow.Pack"/> wrote.</summary>
internal interface IRowUnpacker
{
    object Unpack(ReadOnlySpan<char> packed);

    /// <summary>Writes what stands before a line with no quotes in its packed form, one byte a character.</summary>
    /// <returns>The number of bytes, which is at most <see cref="SourceStore.LongestPrefix"/>.</returns>
    int PackPrefix(long number, int lineLength, Span<byte> into);
}
