using System.Collections;
using System.Globalization;
using Ranges.Sets;

namespace Ranges.Display;

/// <summary>What the format file calls. It is public only for that, and is no part of the module's surface.</summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public static class Views
{
    internal const int GroupWidth = 14;

    private const int MostItems = 20;

    /// <summary>Every IPv4 address and every time fits.</summary>
    private const int EdgeWidth = 19;

    /// <summary>
    /// The views' one way in, to the method that <paramref name="style"/> names. Constrained Language Mode allows
    /// ToString on every type, and no other method.
    /// </summary>
    public static string ToString(string style, object? value, int width = 80) => style switch
    {
        nameof(Cell) => Cell(value),
        nameof(Count) => Count(value),
        nameof(Preview) => Preview(value, width),
        nameof(Entries) => Entries(value),
        nameof(Note) => Note(value),
        nameof(Side) => Side(value),
        nameof(Overlap.Left) or nameof(Overlap.Right) => SideOf(value, style),
        nameof(Edge) => Edge(value),
        nameof(BlockEnd) => BlockEnd(value),
        nameof(Minute) => Minute(value),
        nameof(Brief) => Brief(value),
        nameof(Line) => Line(value),
        _ => throw new ArgumentOutOfRangeException(nameof(style)),
    };

    /// <summary>Any value on one line, the same in every culture, with no midnight and no control characters.</summary>
    public static string Cell(object? value) => Quote.Printable(Plain(value));

    /// <summary>A count that stays readable however large: 4294967296 or 2^64.</summary>
    public static string Count(object? value)
    {
        if (!AmountReader.TryRead(value, out var count))
            return "";
        if (count < 1_000_000_000_000_000)
            return count.ToString("D", CultureInfo.InvariantCulture);
        return count.IsPowerOfTwo
            ? $"2^{Math.Round(System.Numerics.BigInteger.Log(count, 2))}"
            : "~" + ((double)count).ToString("0.##e0", CultureInfo.InvariantCulture);
    }

    /// <summary>The first ranges of a set or members of an object set, and a count of the rest.</summary>
    public static string Preview(object? value, int width) => ObjectModel.Current.Unwrap(value) switch
    {
        RangeSet set => SetText.Preview(set.Snapshot(), width),
        RangeMap map => Fit(map.GetEntries().Select(entry => $"{entry}={Plain(entry.Value)}"), map.RangeCount, "; ", width),
        ObjectSet set => Fit(set.Describe(), set.Size, ",", width),
        var other => Cut(Cell(other), width),
    };

    /// <summary>A map as a table of its first entries. A format file cannot make rows of one object.</summary>
    public static string Entries(object? value)
    {
        const int Shown = 20;
        if (ObjectModel.Current.Unwrap(value) is not RangeMap { RangeCount: > 0 } map)
            return "(an empty map)";
        List<string[]> rows =
        [
            ["Start", "End", "Value"],
            ["-----", "---", "-----"],
            .. map.GetEntries().Take(Shown).Select(
                entry => new[] { Cell(entry.Start), Cell(entry.End), Cut(Cell(entry.Value), 40) }),
        ];
        int starts = rows.Max(row => row[0].Length), ends = rows.Max(row => row[1].Length);
        return string.Join(Environment.NewLine, rows.Select(row => $"{row[0].PadLeft(starts)} {row[1].PadLeft(ends)} {row[2]}"))
            + (map.RangeCount > Shown ? $"{Environment.NewLine}(+{Quote.Count(map.RangeCount - Shown)} more; Get-RangeItem lists them all)" : "");
    }

    /// <summary>See <see cref="SourceText.Note"/>.</summary>
    public static string Note(object? value) => ObjectModel.Current.Unwrap(value) is Range range
        ? SourceText.Note(range)
        : Cell(PropertyOf(value, nameof(Range.Data)));

    /// <summary>One side of an overlap, with no regard to the room in its row.</summary>
    public static string Side(object? value) =>
        ObjectModel.Current.Unwrap(value) is Range range ? $"{Cell(range)} {Cut(Note(range), 24)}".TrimEnd() : Cell(value);

    /// <summary>A row's collapsed text, or its network where it is exactly one.</summary>
    public static string Brief(object? value) => ObjectModel.Current.Unwrap(value) is IRanged
        ? Cell(value)
        : Cell(PropertyOf(value, nameof(Range.Cidr)) ?? PropertyOf(value, nameof(Range.Text)) ?? value);

    /// <summary>A value that prints as its own text. Tabs stay, since they part the columns of a file's line.</summary>
    public static string Line(object? value) =>
        string.Join("\t", Quote.Invariant(ObjectModel.Current.Unwrap(value)).Split('\t').Select(Quote.Printable));

    /// <summary>An allocation with the type name that selects its table.</summary>
    internal static object Of(Allocation allocation, bool isHistory = false)
    {
        allocation = Output.AllocationColumns.Add(allocation);
        Run run = ((IRanged)allocation).Run;
        bool isNetwork = run.Start != run.End && BlockText.PrefixLengthOf(run) is not null;
        if (!isHistory)
            return isNetwork ? Typed(allocation, "Network") : allocation;

        // Type names belong to the object, so the second goes in front of the first.
        PSObject typed = Typed(allocation, "History");
        return isNetwork ? Typed(allocation, "NetworkHistory") : typed;
    }

    /// <summary>Gives a result the type name that selects one of its type's other views.</summary>
    internal static PSObject Typed(object result, string view)
    {
        var typed = PSObject.AsPSObject(result);
        typed.TypeNames.Insert(0, $"{result.GetType().FullName}#{view}");
        return typed;
    }

    internal static string Cut(string text, int width) =>
        text.Length <= width ? text : text.Substring(0, Math.Max(width - 3, 0)) + "...";

    /// <summary>An end of a range. A long one loses its middle, so that the columns after it stay in the window.</summary>
    internal static string Edge(object? value) => Cell(value) is var text && text.Length <= EdgeWidth
        ? text
        : $"{text.Substring(0, 11)}...{text.Substring(text.Length - (EdgeWidth - 14))}";

    internal static string Plain(object? value, int depth = 0) => ObjectModel.Current.Unwrap(value) switch
    {
        TimeSpan time when time >= TimeSpan.Zero && time.TotalDays < 1 && time.Seconds == 0 => time.ToString(@"hh\:mm", CultureInfo.InvariantCulture),
        DateTime time => time.ToString(
            time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        RangeSet set => SetText.Preview(set.Snapshot(), 40),
        IRanged { Run: { Series.AddressBits: > 0 } run } => BlockText.Shown(run),
        IDictionary pairs => depth < 2 ? Parts(pairs.Keys.Cast<object>().Select(key => (Quote.Invariant(key), (object?)pairs[key])), depth) : "...",
        IEnumerable node when IsXml(node) =>
            depth < 2 ? Parts(ObjectModel.Current.NamesOf(node).Select(name => (name, PropertyOf(node, name))), depth) : "...",
        IEnumerable<object> items =>
            depth < 2 ? string.Join(", ", items.Take(MostItems).Select(item => Plain(item, depth + 1))) : "...",
        var other => Quote.Invariant(other),
    };

    private static string Parts(IEnumerable<(string Name, object? Value)> parts, int depth) =>
        string.Join("; ", parts.Take(MostItems).Select(part => $"{part.Name}={Plain(part.Value, depth + 1)}"));

    /// <summary>By name, so that a table of other rows does not load the XML library.</summary>
    private static bool IsXml(object value) => value.GetType().Namespace == "System.Xml";

    /// <summary>The end of a row, which beside its network may be shortened.</summary>
    private static string BlockEnd(object? row) =>
        PropertyOf(row, nameof(Range.Cidr)) is null
            ? Cell(PropertyOf(row, nameof(Range.End)))
            : Edge(PropertyOf(row, nameof(Range.End)));

    private static string Minute(object? value) =>
        ObjectModel.Current.Unwrap(value) is DateTime time
            ? time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)
            : Cell(value);

    private static string SideOf(object? row, string side) => ObjectModel.Current.Unwrap(row) is Overlap overlap
        ? SourceText.Side(overlap, side == nameof(Overlap.Left) ? overlap.Left : overlap.Right)
        : Cell(PropertyOf(row, side));

    private static object? PropertyOf(object? row, string name) =>
        row is not null && ObjectModel.Current.TryGetProperty(row, name, out object? value) ? value : null;

    private static string Fit(IEnumerable<string> items, int total, string separator, int width)
    {
        List<string> shown = [.. items.Take(width).Select(Quote.Printable)];
        while (true)
        {
            string text = string.Join(separator, shown)
                + (shown.Count < total ? $" (+{Quote.Count(total - shown.Count)} more)" : "");
            if (text.Length <= width || shown.Count <= 1)
                return text;
            shown.RemoveAt(shown.Count - 1);
        }
    }
}
