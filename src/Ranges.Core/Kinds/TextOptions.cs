using System.Globalization;
using System.Text.RegularExpressions;

namespace Ranges.Kinds;

/// <summary>What the user has said about how values and ranges are written.</summary>
internal sealed record TextOptions
{
    public static TextOptions Default { get; } = new();

    /// <summary>Replaces commas, semicolons and white space between items.</summary>
    public Regex? Separator { get; init; }

    /// <summary>Replaces the dashes, dots and "to" between the ends of a range.</summary>
    public Regex? RangeSeparator { get; init; }

    public int Radix { get; init; } = 10;

    public bool EndExclusive { get; init; }

    public CultureInfo? Culture { get; init; }

    public string[]? DateFormats { get; init; }
}
