namespace Ranges.Lists.Streaming;

/// <summary>Sorted items of one series, in a pooled array of the key that suits it.</summary>
internal sealed record Batch(Series Series, Array Items, int Count);
