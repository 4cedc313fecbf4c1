using Ranges.Reading.Cells;
using Ranges.Reading.Trees;

namespace Ranges.Reading.Checks;

/// <summary>
/// A column that is filled just where the chosen ones are blank, and reads as the kind, holds the ranges of those rows.
/// Most sources have no blank row, so until one comes their first rows are only kept, and not looked into.
/// </summary>
internal sealed class BlankRowCheck(ReadSession session, ColumnChoice choice) : RowCheck
{
    private const int MostKeptRows = 1_000;
    private const int MostKeptCells = 50_000;

    /// <summary>How many of a column's cells may fail to read as the kind before it is taken to hold something else.</summary>
    private const int MostMisses = 20;

    private readonly List<Row> _filled = [];
    private readonly Dictionary<string, int> _misses = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Column, string Place, string Text)> _suspects = [];
    private int _room = -1;

    public override bool WatchesFilledRows => _room != 0 || _suspects.Count > 0;

    public override string? Observe(Row row, in ParsedRow parsed)
    {
        if (_room < 0)
            _room = Math.Min(MostKeptRows, 1 + (MostKeptCells / Math.Max(row.Names.Count, 1)));
        if (_room > 0)
        {
            _filled.Add(row.Keep());
            _room--;
        }

        for (int i = _suspects.Count - 1; i >= 0; i--)
        {
            if (IsCleared(_suspects[i].Column, row))
                _suspects.RemoveAt(i);
        }

        return null;
    }

    public override string? ObserveBlank(Row row, in ParsedRow parsed)
    {
        foreach (string name in row.IsValue ? [] : row.Names)
        {
            _misses.TryGetValue(name, out int misses);
            if (misses >= MostMisses || IsChosen(name, parsed.Columns) || FirstValue(row, name) is not { } value)
                continue;
            string? text = ReadsAsKind(value);
            _misses[name] = text is null ? misses + 1 : MostMisses;
            if (text is not null && !_filled.Exists(filled => IsCleared(name, filled)))
                _suspects.Add((name, row.Place, text));
        }

        return null;
    }

    public override string? Conclude() => _suspects is [var (column, place, text), ..] && (_filled.Count > 0 || IsNamedForRanges(column))
        ? $"{place}: the row was skipped as blank, though {Quote.Of(column)} is {Quote.Of(text)}. So were any later rows like it. "
            + (_suspects.Count > 1 ? $"The same goes for {Quote.List(_suspects.Skip(1).Select(other => other.Column))}. " : "")
            + "To read that column too, name it in -Property, which takes several."
        : null;

    private static bool IsNamedForRanges(string name) => RangeNames.Candidates([name]).Count > 0;

    /// <summary>A column that is filled beside the chosen ones means something else, unless its very name is Range.</summary>
    private static bool IsCleared(string name, Row filled) => FirstValue(filled, name) is not null && !IsNamedForRanges(name);

    private static object? FirstValue(Row row, string name)
    {
        try
        {
            return row.TryGetNamed(name, out Cell cell)
                ? Tree.ItemsOf(cell.ToObject()).FirstOrDefault(item => !CellWords.IsNothing(null, new Cell(item)))
                : null;
        }
        catch (RangeException)
        {
            // A property that nobody asked for may fail to be read.
            return null;
        }
    }

    private bool IsChosen(string name, ColumnChoice found) =>
        found.All.Concat(choice.All).Any(column => column is not null && Column.AreAlike(column.Name.Substring(column.Name.LastIndexOf('.') + 1), name));

    /// <summary>The text of a value, or of the start of an object with ends, if it is of the kind.</summary>
    private string? ReadsAsKind(object value)
    {
        if (Tree.IsBranch(value))
        {
            return RangeNames.Candidates(Tree.NamesOf(value)) is [var ends] && Tree.TryGet(value, ends.RangeColumns[0].Name, out object? start)
                && start is not null && !Tree.IsBranch(start)
                ? ReadsAsKind(start)
                : null;
        }

        string text = Quote.Invariant(value);
        return session.KindOf(text) is not null ? text : null;
    }
}
