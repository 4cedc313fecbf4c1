namespace Ranges.Lists;

/// <summary>A row of input that can be kept as text, with no object, and made again later.</summary>
internal interface IPackedRow
{
    /// <summary>The same for all rows of one file.</summary>
    IRowUnpacker Unpacker { get; }

    /// <summary>Writes the start of the packed row and returns the rest, so that a line need not be copied twice.</summary>
    ReadOnlySpan<char> Pack(TextBuffer into);
}
