namespace Ranges.Lists;

/// <summary>What one list has at the stretch that a comparison is reporting.</summary>
internal interface ICompareColumn
{
    bool IsPresent { get; }

    /// <summary>Changes whenever <see cref="Pieces"/> would, so that rows can share what is made from them.</summary>
    long Version { get; }

    /// <summary>The list's whole ranges there, in order, or else its whole gap.</summary>
    IEnumerable<Piece> Pieces();
}
