namespace Ranges.Reading.Cells;

/// <summary>Reads a cell of addresses with the cell of their netmasks, wildcard masks or prefix lengths.</summary>
internal static class NetworkParser
{
    public static ParsedRow Parse(ListCellParser lists, RangeKind kind, Row row, ColumnChoice columns)
    {
        ParsedRow parsed = lists.Start(columns);
        if (!row.TryGet(columns.Text!, out Cell addressCell))
            return parsed.Lacking(columns.Text!);
        bool lacksMask = !row.TryGet(columns.Mask!, out Cell maskCell);
        string[] addresses = TextsOf(addressCell), masks = TextsOf(maskCell);
        if (masks.Length == 0 || addresses.Length == 0)
        {
            bool standsAlone = Array.Exists(addresses, IsOneAddress);
            return lists.Parse(kind, addressCell, columns) with { HasBlankEnd = standsAlone, IsMisfit = lacksMask };
        }

        if (masks.Length != 1 && masks.Length != addresses.Length)
        {
            var uneven = new Fault(
                ErrorId.InvalidRange,
                $"there are {addresses.Length} addresses, but {masks.Length} masks.",
                "Give one for each.");
            return parsed.Failing(uneven, columns.Mask);
        }

        for (int i = 0; i < addresses.Length; i++)
        {
            string mask = masks[masks.Length == 1 ? 0 : i].TrimStart('/');
            if (mask is "0.0.0.0" or "255.255.255.255" && NetworkNames.IsWildcard(columns.Mask!.Name))
                mask = mask[0] == '0' ? "32" : "0";
            if (Check(addresses[i], mask) is { } fault)
                return parsed.Failing(fault, columns.Mask);
            if (IsOneAddress(addresses[i]))
                addresses[i] += "/" + mask;
        }

        return lists.Parse(kind, new Cell(addresses), columns);
    }

    /// <summary>The prefix length that a cell stands for beside an address of so many bits.</summary>
    public static int? PrefixOf(string mask, int bits) =>
        AddressText.TryParsePrefix(mask.Trim().TrimStart('/').AsSpan(), bits, out int prefix) ? prefix : null;

    private static bool IsOneAddress(string text) =>
        AddressText.ScanV4(text.AsSpan(), out _) == text.Length || AddressText.TryParseV6(text.AsSpan(), out _);

    private static Fault? Check(string address, string mask)
    {
        if (CellWords.IsAny(address.AsSpan()))
            return null;
        int bits = address.Contains(':') ? 128 : 32, slash = address.IndexOf('/');
        if (PrefixOf(mask, bits) is not { } prefix)
            return Invalid("is no netmask, wildcard mask or prefix length.", "Write it like 255.255.255.0, 0.0.0.255 or 24.");
        return IsOneAddress(address) || (slash > 0 && PrefixOf(address.Substring(slash), bits) == prefix)
            ? null
            : Invalid(
                $"does not fit {Quote.Of(address)}.",
                "A mask goes with one address. Correct the row, or name only its column in -Property.");

        Fault Invalid(string problem, string advice) => new(ErrorId.InvalidRange, problem, advice) { Text = mask };
    }

    private static string[] TextsOf(in Cell cell)
    {
        IEnumerable<object?> items = ObjectModel.ItemsOf(cell.Native)?.Cast<object?>() ?? [cell.ToObject()];
        return [.. items.Select(item => Quote.Invariant(ObjectModel.Current.Unwrap(item)).Trim())
            .Where(text => text.Length > 0 && !CellWords.IsNone(text.AsSpan()))];
    }
}
