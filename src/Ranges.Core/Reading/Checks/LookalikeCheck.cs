using Ranges.Sets;

namespace Ranges.Reading.Checks;

/// <summary>
/// A name outside the bounds that is one inside them with other padding, or with more or less round it: web01.corp,
/// web01.
/// </summary>
internal sealed class LookalikeCheck(SetContent bounds) : RowCheck
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Bounds with more ranges of one prefix are compared in part, so that a row's cost stays small.</summary>
    private const int MostRanges = 256;

    private readonly ILookup<string, Run> _byPrefix =
        bounds.Runs().ToLookup(run => ((LabelSeries)run.Series).Prefix, StringComparer.OrdinalIgnoreCase);

    public override string? Observe(Row row, in ParsedRow parsed)
    {
        foreach (Run run in parsed.Runs)
        {
            string name = run.Series.TextAt(run.Start);
            if (!bounds.Contains(LabelName.ByLastNumber(name)) && FindLookalike(name) is { } other)
            {
                return $"{row.Place}: {Quote.Of(name)} is another name than {Quote.Of(other)}, which does not count as used. "
                    + "If they are the same, spell them alike.";
            }
        }

        return null;
    }

    private string? FindLookalike(string name)
    {
        foreach (var (start, length) in LabelName.Numbers(name))
        {
            Ordinal number = LabelName.ValueOf(name.AsSpan(start, length));
            string suffix = name.Substring(start + length);
            for (int from = 0; from <= start; from++)
            {
                // A number deep in a name, such as the 2 of web.dc-2, is no bare number with something before it.
                if (from > 0 && (char.IsLetterOrDigit(name[from - 1]) || (from == start && length < 3)))
                    continue;
                foreach (Run run in _byPrefix[name.Substring(from, start - from)].Take(MostRanges))
                {
                    string own = ((LabelSeries)run.Series).Suffix;
                    if (run.Start <= number && number <= run.End && (Extends(suffix, own) || Extends(own, suffix)))
                        return run.Series.TextAt(number);
                }
            }
        }

        return null;
    }

    /// <summary>.dc1.corp extends .dc1, but .dc12 does not.</summary>
    private static bool Extends(string longer, string shorter) => longer.StartsWith(shorter, AnyCase)
        && (shorter.Length == 0 || longer.Length == shorter.Length || !char.IsLetterOrDigit(longer[shorter.Length]));
}
