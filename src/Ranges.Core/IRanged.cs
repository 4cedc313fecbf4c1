namespace Ranges;

/// <summary>A result that is itself a range, and so is valid input everywhere.</summary>
internal interface IRanged
{
    /// <summary>The default run, with no series, for an empty range.</summary>
    Run Run { get; }
}
