namespace Ranges.Lists;

/// <summary>Where a <see cref="SourceStore"/> holds the source of a range.</summary>
internal enum SourcePlace
{
    None,
    Objects,
    Memory,
    Disk,
}
