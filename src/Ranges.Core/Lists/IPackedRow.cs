namespace Ranges.Lists;

/// <summary>A row of input that can be kept as text, with no object, and made again later.</summary>
internal interface IPackedRow
{
    /// <summary>The same for all rows of one file.</summary>
    IRowUnpacker Unpacker { get; }

    void Pack(TextBuffer into);
}
