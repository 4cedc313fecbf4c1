namespace Ranges.Lists;

/// <summary>A range as a sweep reports it, before it becomes an object or a line of a file.</summary>
internal readonly record struct Piece(Run Run, Tag Tag, List<Tag>? Members = null);
