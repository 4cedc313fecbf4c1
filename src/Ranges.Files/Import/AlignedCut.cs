namespace Ranges.Files.Import;

/// <summary>The cells of a row whose columns are parted by spaces.</summary>
/// <param name="Cells">In the order of the columns.</param>
/// <param name="IsDoubtful">Whether another cut would give another range, with as good a right.</param>
internal sealed record AlignedCut(string[] Cells, bool IsDoubtful = false)
{
    /// <summary>Whether it rests on the order of the words, and not on where they stand.</summary>
    public bool IsLoose { get; init; }

    public AlignedCut Doubted(bool hasDoubt) => hasDoubt ? this with { IsDoubtful = true } : this;
}
