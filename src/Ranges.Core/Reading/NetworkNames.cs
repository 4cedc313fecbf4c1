using Ranges.Reading.Cells;

namespace Ranges.Reading;

/// <summary>
/// The names of columns that hold networks and masks. Prefix, Subnet and CIDR stand for either, and Network or Address
/// may hold a word, so a row's cells decide.
/// </summary>
internal static class NetworkNames
{
    private static readonly string[] s_networks = ["network", "subnet", "prefix", "cidr", "ipaddress", "address"];
    private static readonly string[] s_masks = ["prefix", "prefixlen", "prefixlength", "cidr", "bits", "subnetbits", "wildcard"];
    private static readonly string[] s_masksByContent = ["subnet", "len", "length", "slash"];
    private static readonly string[] s_ends = ["end", "last", "stop", "max", "broadcast"];
    private static readonly string[] s_sizes = ["size", "count", "hosts", "addresses"];

    /// <summary>The first column that is named for networks, or -1.</summary>
    public static int IndexIn(IReadOnlyList<string> names) =>
        names.ToList().FindIndex(name => s_networks.Contains(LettersOf(name)));

    public static bool IsMask(string name) =>
        LettersOf(name) is var letters && (letters.Contains("mask") || s_masks.Contains(letters));

    /// <summary>The one column of networks, with its mask column if it has one; else null.</summary>
    public static ColumnChoice? Find(Row row, Column? mask = null)
    {
        List<Column> named = ColumnsOf(row, name => s_networks.Contains(LettersOf(name)) && name != mask?.Name);
        List<Column> found = named.FindAll(column => HoldsAddress(FirstText(row, column)) || FirstText(row, column).Length == 0);
        if (found is not [var address])
            return null;
        List<Column> masks = mask is null && !FirstText(row, address).Contains('/') ? MasksOf(row, address) : [];
        if (mask is null && masks.Count == 0 && !FirstText(row, address).Contains('/') && HasExtent(row))
            return null;
        bool agree = masks.Select(one => NetworkParser.PrefixOf(FirstText(row, one), 32)).Distinct().Count() <= 1;
        return agree ? new ColumnChoice { Text = address, Mask = mask ?? masks.FirstOrDefault() } : null;
    }

    /// <summary>
    /// The columns beside one of addresses that hold masks, by their names or, for a dotted one in a file, by its cell.
    /// </summary>
    public static List<Column> MasksOf(Row row, Column address) => ColumnsOf(row, name => name != address.Name).FindAll(column =>
    {
        bool isNamed = IsMask(column.Name), mayBeNamed = EndsInAny(column.Name, s_masksByContent);
        if (!isNamed && !mayBeNamed && row.Original is ObjectRow)
            return false;
        string text = FirstText(row, column);
        bool isMask = NetworkParser.PrefixOf(text, text.Contains('.') ? 32 : 128) is not null;
        return isNamed ? isMask || !HoldsAddress(text) : isMask && (mayBeNamed || IsNetmask(text) || text[0] == '/');
    });

    /// <summary>
    /// Whether a column's name says that its dotted masks are wildcard masks, which decides for 0.0.0.0 and
    /// 255.255.255.255.
    /// </summary>
    public static bool IsWildcard(string name) => LettersOf(name) is var letters
        && (letters.Contains("wild") || letters.Contains("inverse") || letters.Contains("hostmask"));

    /// <summary>Whether a row says where its address's range ends, so that the address alone would be too little.</summary>
    private static bool HasExtent(Row row) =>
        ColumnsOf(row, name => HasAny(name, s_ends)).Exists(column => HoldsAddress(FirstText(row, column)))
        || ColumnsOf(row, name => EndsInAny(name, s_sizes)).Exists(
            column => Characters.AreDigits(FirstText(row, column).AsSpan()))
        || ColumnsOf(row, name => s_ends.Concat(s_sizes).Contains(LettersOf(name).Replace("address", "").Replace("ip", ""))).Count > 0;

    private static bool HasAny(string name, string[] words) => Array.Exists(words, LettersOf(name).Contains);

    private static bool EndsInAny(string name, string[] words) =>
        Array.Exists(words, word => LettersOf(name).EndsWith(word, StringComparison.Ordinal));

    private static bool IsNetmask(string text) => text.StartsWith("255.", StringComparison.Ordinal) && text != "255.255.255.255";

    private static List<Column> ColumnsOf(Row row, Func<string, bool> isWanted)
    {
        IReadOnlyList<string> names = row.Names;
        return [.. Enumerable.Range(0, names.Count).Where(index => isWanted(names[index])).Select(index => Column.At(names, index))];
    }

    /// <summary>Exports mark their columns in many ways: netmask*, "Mask (dotted)".</summary>
    private static string LettersOf(string name) => string.Concat(name.Where(char.IsLetter)).ToLowerInvariant();

    private static string FirstText(Row row, Column column) => !row.Original.TryGetNamed(column.Name, out Cell cell) ? ""
        : ObjectModel.ItemsOf(cell.Native) is { } items ? Quote.Invariant(items.Cast<object?>().FirstOrDefault())
        : cell.ToString();

    private static bool HoldsAddress(string text) => text.Length > 0 && !IsNetmask(text)
        && (CellWords.IsAny(text.AsSpan()) || AddressKind.Instance.Resembles(text)
            || new KindPoll(TextOptions.Default).Guess(text, isOneValue: false) is AddressKind or MacAddressKind);
}
