namespace Ranges.Lists;

/// <summary>Makes again what <see cref="IPackedRow.Pack"/> wrote.</summary>
internal interface IRowUnpacker
{
    object Unpack(ReadOnlySpan<char> packed);
}
