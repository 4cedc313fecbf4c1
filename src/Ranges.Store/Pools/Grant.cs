namespace Ranges.Store.Pools;

/// <summary>A block that is to be recorded as held.</summary>
/// <param name="Run">Its values, in a canonical series.</param>
/// <param name="Owner">Who holds it.</param>
/// <param name="Place">Where it stood in the input, for errors.</param>
internal sealed record Grant(Run Run, string? Owner, string Place = "");
