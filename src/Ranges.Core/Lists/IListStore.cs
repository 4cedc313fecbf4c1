namespace Ranges.Lists;

/// <summary>Takes the lists of one call, and keeps the sources of their ranges for the results of a sweep.</summary>
internal interface IListStore
{
    SourceStore Sources { get; }

    /// <summary>Whether no range has a strand, and each list's sources are none at all or rows with the same columns.</summary>
    bool IsUniform { get; set; }

    /// <summary>Makes a group known even if it gets no ranges, so that it has its gaps.</summary>
    void AddGroup(object? value);

    void Add(int list, object? group, ReadOnlySpan<Run> runs, Tag tag);

    /// <summary>Adds ranges that have no group, and each a tag of its own.</summary>
    void Add(int list, ReadOnlySpan<Run> runs, ReadOnlySpan<Tag> tags);
}
