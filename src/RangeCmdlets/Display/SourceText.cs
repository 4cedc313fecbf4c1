namespace Ranges.Display;

/// <summary>What a table says about the row that a range came from.</summary>
internal static class SourceText
{
    /// <summary>Table columns are as wide as their widest cell, so every row leaves a little of 80 columns unused.</summary>
    private const int RowWidth = 76;
    private const int ShortestSide = 8;

    /// <summary>Parts of the names of columns that say whose a row is, the most telling first.</summary>
    private static readonly string[] s_holders =
        ["owner", "holder", "who", "user", "team", "tenant", "name", "service", "description"];

    /// <summary>What there is to say about a range besides its ends: its strand, that it is a gap, its source.</summary>
    public static string Note(Range range)
    {
        string source = Join(CellsOf(range).Where(cell => cell != range.Cidr));
        string[] parts = [range.Strand switch { 1 => "(+)", -1 => "(-)", _ => "" }, range.IsMissing ? "(gap)" : "", source];
        return string.Join(" ", parts.Where(part => part.Length > 0));
    }

    /// <summary>One side of an overlap in the room that its row leaves: the range and its source, or else whose it is.</summary>
    public static string Side(Overlap overlap, Range range)
    {
        string group = Views.Cut(Views.Cell(overlap.Group), Views.GroupWidth);
        int taken = Math.Max(group.Length, overlap.Group is null ? 0 : "Group".Length) + Math.Max(Views.Edge(overlap.Start).Length, "Start".Length)
            + Math.Max(Views.Edge(overlap.End).Length, "End".Length) + Math.Max(Views.Count(overlap.Size).Length, "Size".Length);
        int room = Math.Max((RowWidth - taken - 5) / 2, ShortestSide);

        string text = Views.Cell(range), source = Join(CellsOf(range));
        string holder = HolderOf(range) ?? Join(CellsOf(range).Where(cell => cell != text));
        string whole = source.Contains(text) ? source : $"{text} {source}".TrimEnd();
        return holder.Length == 0 ? Views.Cut(text, room)
            : Array.Find([whole, $"{text} {holder}", source], choice => choice.Length <= room && choice.Contains(holder)) ?? Views.Cut(holder, room);
    }

    private static string Join(IEnumerable<string> cells) => Quote.Printable(string.Join(", ", cells));

    private static string? HolderOf(Range range)
    {
        object? data = ObjectModel.Current.Unwrap(range.RawData);
        if (data is null || ObjectRow.IsPlainValue(data))
            return null;
        IReadOnlyList<string> names = ObjectModel.Current.NamesOf(data);
        return s_holders.SelectMany(word => names.Where(name => name.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0))
            .Select(name => ObjectModel.Current.TryGetProperty(data, name, out object? cell) ? Views.Cell(cell) : "")
            .FirstOrDefault(cell => cell.Length > 0 && cell != Views.Cell(range.Group));
    }

    /// <summary>
    /// The cells of a range's source that do not repeat the range. A source that was clipped or split shows both its
    /// ends.
    /// </summary>
    private static List<string> CellsOf(Range range)
    {
        if (range.RawData is object[] { Length: > 1 } several)
            return [$"{several.Length} sources"];
        List<string> cells = [.. Cells(range.RawData is object[] and [var only] ? only : range.RawData).Where(cell => cell.Length > 0 && cell != range.Kind)];
        string start = Views.Plain(range.Start), end = Views.Plain(range.End), size = Views.Plain(range.Size);
        cells.Remove(Views.Plain(range.Group));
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
        return cells;
    }

    private static string? Respell(string cell, RangeKind kind) =>
        kind.TryParse(cell.AsSpan(), new ParseState(TextOptions.Default), out Run value) ? Views.Plain(value.StartValue) : null;

    private static bool HasSize(object? data) =>
        data is not null && ObjectModel.Current.TryGetProperty(data, nameof(Range.Size), out _);

    private static IEnumerable<string> Cells(object? data) => ObjectModel.Current.Unwrap(data) switch
    {
        null => [],
        MapEntry entry => [Views.Plain(entry.Value)],
        Allocation allocation => [allocation.Owner ?? ""],
        var value when ObjectRow.IsPlainValue(value) => [Views.Plain(value)],
        _ => ObjectModel.Current.NamesOf(data!)
            .Take(12)
            .Select(name => ObjectModel.Current.TryGetProperty(data!, name, out object? cell) ? Views.Plain(cell, 1) : ""),
    };
}
