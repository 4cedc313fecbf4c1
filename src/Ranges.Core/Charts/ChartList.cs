using Ranges.Sets;

namespace Ranges.Charts;

/// <summary>One list that is to be drawn.</summary>
internal sealed class ChartList(string label)
{
    public string Label { get; set; } = label;

    public List<Claim> Claims { get; } = [];

    /// <summary>The values that it may use, if it has bounds of its own, as a pool does.</summary>
    public SetContent? Bounds { get; init; }

    /// <summary>Values that are not used, and yet not free.</summary>
    public SetContent? Reserved { get; init; }

    /// <summary>Those of the reserved values that will be free again.</summary>
    public SetContent? Quarantined { get; init; }

    public IEnumerable<Run> KeptBack => new[] { Reserved, Quarantined }.SelectMany(set => set?.CanonicalRuns() ?? []);
}
