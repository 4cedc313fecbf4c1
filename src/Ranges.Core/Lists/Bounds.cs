using Ranges.Sets;

namespace Ranges.Lists;

/// <summary>What a sweep is confined to: a set, or one value on one side with the input's own end on the other.</summary>
internal sealed record Bounds(SetContent Set, bool IsLowerOnly = false, bool IsUpperOnly = false);
