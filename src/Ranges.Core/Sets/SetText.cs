namespace Ranges.Sets;

/// <summary>Writes a set as one line of text, or as several of a limited length.</summary>
internal static class SetText
{
    public static IEnumerable<string> Lines(SetContent set, RangeStringFormat format, TextStyle style)
    {
        if (format == RangeStringFormat.Expanded && style.MaxLength is null)
            RangeText.RefuseBeyondMemberLimit(set.Size, "Use Expand-Range or -MaxLength, which stream.");
        IEnumerable<string> items = (format, set.Kind) switch
        {
            (_, null) => [],
            (RangeStringFormat.List, var kind) => kind.Collapse(set.Runs(), style),
            (RangeStringFormat.Expanded, _) => RangeText.ExpandedItems(set.Runs()),
            (RangeStringFormat.Cidr, AddressKind) => BlockText.CidrItems(set.Runs()),
            (RangeStringFormat.Netmask or RangeStringFormat.Wildcard, AddressKind) => MaskItems(set, format),
            (RangeStringFormat.Folded, LabelKind) => LabelFolder.Fold(set.CanonicalRuns(), style),
            (RangeStringFormat.Military, TimeKind kind) => RangeText.MilitaryItems(kind, set.Runs(), style),
            _ => throw new RangeException(
                ErrorId.KindMismatch,
                $"The format {format} does not fit the kind {set.Kind}.",
                "Cidr, Netmask and Wildcard are for IP addresses, Military for times and Folded for labels."),
        };
        bool isOneALine = format is RangeStringFormat.Netmask or RangeStringFormat.Wildcard
            && style is { Separator: null, MaxLength: null };
        return isOneALine ? items : RangeText.Wrap(items, style.Separator ?? ",", style.MaxLength ?? int.MaxValue);
    }

    /// <summary>Collapsed text, but with each block of addresses as a network.</summary>
    public static string Shown(SetContent set) => set.IsEmpty ? "" : Shown(set.Kind!, set.Runs());

    /// <summary>The first ranges that fit a width, and a count of the rest. It costs little however large the set is.</summary>
    public static string Preview(SetContent set, int width)
    {
        Run[] first = [.. set.Runs().Take(width)];
        int total = set.RangeCount;
        for (int count = first.Length; count > 0; count--)
        {
            string text = Shown(set.Kind!, first.Take(count)) + (count < total ? $" (+{Quote.Count(total - count)} more)" : "");
            if (text.Length <= width || count == 1)
                return Quote.Printable(text);
        }

        return "";
    }

    private static string Shown(RangeKind kind, IEnumerable<Run> runs) =>
        kind is AddressKind ? string.Join(",", runs.Select(run => BlockText.Shown(run))) : RangeText.Of(kind, runs);

    private static IEnumerable<string> MaskItems(SetContent set, RangeStringFormat format) => set.Parts.Any(part => part.Series.IsWide)
        ? throw new RangeException(
            ErrorId.KindMismatch,
            $"The format {format} is for IPv4, but the set holds IPv6 addresses.",
            "Use -Format Cidr, or keep the IPv4 part with Join-RangeSet $set 0.0.0.0/0 -Operation Intersect.")
        : BlockText.MaskItems(set.Runs(), isWildcard: format == RangeStringFormat.Wildcard);
}
