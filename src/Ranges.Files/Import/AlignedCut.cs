namespace Ranges.Files.Import;

/// <summary>The cells of a row whose columns are parted by spaces.</summary>
/// <param name="Cells">In the order of the columns.</param>
/// <param name="IsDoubtful">Whether another cut would give another range, with as good a right.</param>
internal sealed record AlignedCut(string[] Cells, bool IsDoubtful = false)
{
    public AlignedCut Doubted(bool hasDoubt) => hasDoubt ? this with { IsDoubtful = true } : this;
}
