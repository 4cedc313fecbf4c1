namespace Ranges.Maps;

/// <summary>The keys from one cut to a later one, and their value. A null value marks a stretch to erase.</summary>
internal sealed record Segment(Cut Start, Cut End, object? Value);
