namespace Ranges.Reading.Doubts;

/// <summary>
/// An address beside a column of masks. It may be a host with its interface's mask, so it stays one address; but one
/// that starts its network was probably meant as all of it.
/// </summary>
internal sealed class MaskDoubt(Column address, Column mask) : Doubt
{
    private static readonly string[] s_names =
        ["mask", "netmask", "subnetmask", "networkmask", "maskbits", "masklength", "prefix", "prefixlen", "prefixlength", "cidr", "bits"];

    /// <summary>Null if the row has no mask that is left unread. A mask in place of an end or a size is refused.</summary>
    public static MaskDoubt? For(Row row, ColumnChoice columns)
    {
        Column address = (columns.Text ?? columns.Start)!;
        if ((columns.End ?? columns.Size) is { } second)
        {
            return !IsMask(second.Name) ? null : throw new RangeException(
                ErrorId.InvalidArgument, $"{row.Place}: the column {Quote.Of(second.Name)} holds masks, not ends or sizes.", Advice(address, second));
        }

        IReadOnlyList<string> names = row.Names;
        for (int i = 0; i < names.Count && address.Compute is null; i++)
        {
            if (IsMask(names[i]) && names[i] != address.Name)
                return new MaskDoubt(address, Column.At(names, i));
        }

        return null;
    }

    public override string? Observe(Row row, RowParser parsed)
    {
        if (parsed.Runs is not [var only] || only.Start != only.End || !row.Original.TryGet(mask, out Cell cell))
            return null;
        int bits = only.Series.AddressBits;
        return AddressText.TryParsePrefix(cell.ToString().TrimStart('/').AsSpan(), bits, out int prefix) && prefix < bits - 1
            && (only.Start & Ordinal.Mask(bits - prefix)) == default
            ? $"{row.Place}: {Quote.Of(only)} was read as one address, without its {Quote.Of(mask.Name)}. {Advice(address, mask)}"
            : null;
    }

    private static bool IsMask(string name) => s_names.Contains(Column.Normalize(name));

    private static string Advice(Column address, Column mask) =>
        $"For networks, use -Property {{ $_.{Quote.Of(address.Name)}, $_.{Quote.Of(mask.Name)} -join '/' -replace '//', '/' }}.";
}
