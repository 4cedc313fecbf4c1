using System.Collections;
using System.Globalization;
using Ranges.Sets;

namespace Ranges.Display;

/// <summary>What the format file calls. It is public only for that, and is no part of the module's surface.</summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public static class Views
{
    private const int LongestSide = 21;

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
        nameof(Brief) => Brief(value),
        nameof(Line) => Line(value),
        _ => throw new ArgumentOutOfRangeException(nameof(style)),
    };

    /// <summary>Any value on one line, the same in every culture, with no midnight and no control characters.</summary>
    public static string Cell(object? value) => Quote.Printable(Plain(value, 0));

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
        RangeMap map => Fit(map.GetEntries().Select(entry => $"{entry}={Plain(entry.Value, 0)}"), map.RangeCount, "; ", width),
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
            .. map.GetEntries().Take(Shown).Select(entry => new[] { Cell(entry.Start), Cell(entry.End), Cut(Cell(entry.Value), 40) }),
        ];
        int starts = rows.Max(row => row[0].Length), ends = rows.Max(row => row[1].Length);
        return string.Join(Environment.NewLine, rows.Select(row => $"{row[0].PadLeft(starts)} {row[1].PadLeft(ends)} {row[2]}"))
            + (map.RangeCount > Shown ? $"{Environment.NewLine}(+{Quote.Count(map.RangeCount - Shown)} more; Get-RangeItem lists them all)" : "");
    }

    /// <summary>What there is to say about a range besides its ends: its strand, that it is a gap, its source.</summary>
    public static string Note(object? value) => ObjectModel.Current.Unwrap(value) is Range range
        ? string.Join(
            " ",
            new[] { range.Strand switch { 1 => "(+)", -1 => "(-)", _ => "" }, range.IsMissing ? "(gap)" : "", Source(range) }
                .Where(part => part.Length > 0))
        : value is not null && ObjectModel.Current.TryGetProperty(value, nameof(Range.Data), out object? data) ? Cell(data) : "";

    /// <summary>One side of an overlap: the start of its source, after the range unless that would crowd it out.</summary>
    public static string Side(object? value)
    {
        if (ObjectModel.Current.Unwrap(value) is not Range range)
            return Cell(value);
        string text = Brief(range), source = Cut(Source(range), 24);
        return source.Length == 0 ? text : text.Length > LongestSide || source.Contains(text) ? source : $"{text} {source}";
    }

    /// <summary>A row's collapsed text, or its network where it is exactly one.</summary>
    public static string Brief(object? value) =>
        ObjectModel.Current.Unwrap(value) is IRanged { Run: { Series.AddressBits: > 0 } run } && run.Start != run.End
            && BlockText.CidrItems([run]).Take(2).ToList() is [var network]
            ? network
            : Cell(value is not null && ObjectModel.Current.TryGetProperty(value, nameof(Range.Text), out object? text) ? text : value);

    /// <summary>A value that prints as its own text. Tabs stay, since they part the columns of a file's line.</summary>
    public static string Line(object? value) => string.Join("\t", Quote.Invariant(ObjectModel.Current.Unwrap(value)).Split('\t').Select(Quote.Printable));

    /// <summary>Gives a result the type name that selects one of its type's other views.</summary>
    internal static PSObject Typed(object result, string view)
    {
        var typed = PSObject.AsPSObject(result);
        typed.TypeNames.Insert(0, $"{result.GetType().FullName}#{view}");
        return typed;
    }

    internal static string Cut(string text, int width) => text.Length <= width ? text : text.Substring(0, Math.Max(width - 3, 0)) + "...";

    /// <summary>The cells of a range's source that do not repeat the range. A source that was clipped or split shows both its ends.</summary>
    private static string Source(Range range)
    {
        if (range.RawData is object[] { Length: > 1 } several)
            return $"{several.Length} sources";
        List<string> cells = [.. Cells(range.RawData is object[] and [var only] ? only : range.RawData).Where(cell => cell.Length > 0 && cell != range.Kind)];
        string start = Plain(range.Start, 0), end = Plain(range.End, 0), size = Plain(range.Size, 0);
        cells.Remove(Plain(range.Group, 0));
        if (range.Run.Series?.Kind is { IsTemporal: true } kind)
            cells = cells.ConvertAll(cell => Respell(cell, kind) is { } time && (time == start || time == end) ? time : cell);
        if (cells.Contains(start) && (cells.Contains(end) || cells.Contains(size)))
        {
            // One cell each, so that another with the same value, such as an id of 1, stays in its place.
            cells.Remove(start);
            bool hadEnd = cells.Remove(end);
            if ((!hadEnd || HasSize(range.RawData)) && cells.LastIndexOf(size) is >= 0 and int at)
                cells.RemoveAt(at);
        }

        cells.Remove(range.Text);
        return Quote.Printable(string.Join(", ", cells));
    }

    private static string? Respell(string cell, RangeKind kind) =>
        kind.TryParse(cell.AsSpan(), new ParseState(TextOptions.Default), out Run value) ? Plain(value.StartValue, 0) : null;

    private static bool HasSize(object? data) => data is not null && ObjectModel.Current.TryGetProperty(data, nameof(Range.Size), out _);

    private static IEnumerable<string> Cells(object? data) => ObjectModel.Current.Unwrap(data) switch
    {
        null => [],
        MapEntry entry => [Plain(entry.Value, 0)],
        Allocation allocation => [allocation.Owner ?? ""],
        var value when ObjectRow.IsPlainValue(value) => [Plain(value, 0)],
        _ => ObjectModel.Current.NamesOf(data!)
            .Take(12)
            .Select(name => ObjectModel.Current.TryGetProperty(data!, name, out object? cell) ? Plain(cell, 1) : ""),
    };

    private static string Plain(object? value, int depth) => ObjectModel.Current.Unwrap(value) switch
    {
        TimeSpan time when time >= TimeSpan.Zero && time.TotalDays < 1 && time.Seconds == 0 => time.ToString(@"hh\:mm", CultureInfo.InvariantCulture),
        DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        RangeSet set => SetText.Preview(set.Snapshot(), 40),
        IDictionary pairs when depth < 2 => string.Join("; ", pairs.Keys.Cast<object>().Select(key => $"{key}={Plain(pairs[key], depth + 1)}")),
        IEnumerable<object> items when depth < 2 => string.Join(", ", items.Take(20).Select(item => Plain(item, depth + 1))),
        var other => Quote.Invariant(other),
    };

    private static string Fit(IEnumerable<string> items, int total, string separator, int width)
    {
        List<string> shown = [.. items.Take(width).Select(Quote.Printable)];
        while (true)
        {
            string text = string.Join(separator, shown) + (shown.Count < total ? $" (+{Quote.Count(total - shown.Count)} more)" : "");
            if (text.Length <= width || shown.Count <= 1)
                return text;
            shown.RemoveAt(shown.Count - 1);
        }
    }
}
