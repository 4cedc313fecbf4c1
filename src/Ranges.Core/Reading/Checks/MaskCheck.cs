using Ranges.Reading.Cells;

namespace Ranges.Reading.Checks;

/// <summary>
/// An address that starts a network of the length that another of its cells gives, but was not read with it. It may be
/// a host with its interface's mask, or a block with its size, so the reading stands.
/// </summary>
internal sealed class MaskCheck(Column address, Column mask, bool wasReadAsSize) : RowCheck
{
    /// <summary>
    /// Null if the row has no cell that may be a mask. One that is named so, in place of an end or a size, is refused.
    /// </summary>
    public static MaskCheck? For(Row row, ColumnChoice columns)
    {
        Column address = columns.RangeColumns[0];
        if ((columns.End ?? columns.Size) is { Compute: null } second && NetworkNames.IsMask(second.Name))
        {
            throw new RangeException(
                ErrorId.InvalidArgument, $"{row.Place}: the column {Quote.Of(second.Name)} holds masks, not ends or sizes.", Advice(address, second));
        }

        bool isOurs = columns.Kind is not null || row.Value is IRanged and not Range { RawData: not null };
        if (isOurs || columns.End is not null || columns.Mask is not null || address.Compute is not null)
            return null;
        if (columns.Size is { } size)
        {
            return size.Compute is null && !Column.Normalize(size.Name).Contains("count")
                ? new MaskCheck(address, size, wasReadAsSize: true)
                : null;
        }

        return NetworkNames.MasksOf(row, address) is [var mask, ..] ? new MaskCheck(address, mask, wasReadAsSize: false) : null;
    }

    public override string? Observe(Row row, in ParsedRow parsed)
    {
        if (parsed.Runs is not [var only] || (!wasReadAsSize && only.Start != only.End) || !TryGetMask(row, out Cell cell))
            return null;
        int bits = only.Series.AddressBits;
        int prefix = NetworkParser.PrefixOf(cell.ToString(), bits) ?? bits;
        bool startsNetwork = prefix < bits - 1 && (only.Start & Ordinal.Mask(bits - prefix)) == default;
        if (!startsNetwork)
            return null;
        if (!wasReadAsSize)
            return $"{row.Place}: {Quote.Of(only)} was read as one address, without its {Quote.Of(mask.Name)}. {Advice(address, mask)}";

        // 8 and 16 are as usual for the size of a small block as for a prefix.
        bool isLikelySize = prefix < 8 || (bits == 32 && prefix is 8 or 16 && !Column.Normalize(mask.Name).Contains("len"));
        return isLikelySize ? null
            : $"{row.Place}: {Quote.Of(mask.Name)} was read as a number of addresses, but its cells may be prefix lengths. {Advice(address, mask)}";
    }

    private static string Advice(Column address, Column mask) =>
        $"For networks, use -Property {Quote.Of(address.Name)} -MaskProperty {Quote.Of(mask.Name)}, "
            + $"or -Property {{ $_.{Quote.Of(address.Name)}, $_.{Quote.Of(mask.Name)} -join '/' -replace '//', '/' }}.";

    private bool TryGetMask(Row row, out Cell cell) =>
        wasReadAsSize || (!row.MayLackColumns && row is not (HeldRow or Trees.NestedRow))
            ? row.TryGet(mask, out cell)
            : row.TryGetNamed(mask.Name, out cell);
}
