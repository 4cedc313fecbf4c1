namespace Ranges.Reading;

/// <summary>Which cells a source must parse to make <see cref="PlainRows"/>, and as what.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="First">The index of the cell with the start, or with the whole range.</param>
/// <param name="Last">The index of the cell with the end, or -1.</param>
/// <param name="KindCell">The index of a cell that must hold the kind's name, or -1.</param>
/// <param name="AllowsQuotes">Whether a line with quoted cells may be plain.</param>
internal sealed record PlainCells(RangeKind Kind, int First, int Last, int KindCell, bool AllowsQuotes);
