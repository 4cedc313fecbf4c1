using Ranges.Lists;

namespace Ranges.Output;

/// <summary>What an output must know about the rows of a sweep.</summary>
/// <param name="Names">The lists of a comparison.</param>
/// <param name="DataAsArray">Whether each range's Data is an array of its sources.</param>
/// <param name="MarksGaps">Whether gaps and given ranges come mixed.</param>
internal sealed record SweepShape(ListNames? Names = null, bool DataAsArray = false, bool MarksGaps = false);
