using Ranges.Reading.Cells;
using Ranges.Reading.Trees;

namespace Ranges.Reading.Checks;

/// <summary>
/// A column that is filled just where the chosen ones are blank, and reads as the kind, holds the ranges of those rows.
/// It may lie deeper in the row. Most sources have no blank row, so until one comes their first rows are only kept.
/// </summary>
internal sealed class BlankRowCheck(ReadSession session, ColumnChoice choice) : RowCheck
{
    private const int MostKeptRows = 1_000;
    private const int MostKeptCells = 50_000;

    /// <summary>How many levels of a blank row are searched, and how many items of each array.</summary>
    private const int MostDepth = 4;
    private const int MostItems = 5;

    /// <summary>How many of a column's cells may fail to read as the kind before it is taken to hold something else.</summary>
    private const int MostMisses = 20;

    private readonly List<Scope> _filled = [];
    private readonly Dictionary<string, int> _misses = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Suspect> _suspects = [];
    private int _room = -1;

    public override bool WatchesFilledRows => _room != 0 || _suspects.Count > 0;

    public override string? Observe(Row row, in ParsedRow parsed)
    {
        if (_room < 0)
            _room = Math.Min(MostKeptRows, 1 + (MostKeptCells / Math.Max(row.Names.Count, 1)));
        if (_room > 0)
        {
            _filled.Add(ScopeOf(row.Keep()));
            _room--;
        }

        if (_suspects.Count > 0)
            Acquit(ScopeOf(row));
        return null;
    }

    public override string? ObserveBlank(Row row, in ParsedRow parsed)
    {
        Scope scope = ScopeOf(row);
        foreach (var (path, value) in row.IsValue ? [] : ValuesIn(scope.Node, "", MostDepth))
        {
            string key = $"{scope.Depth} {path}";
            _misses.TryGetValue(key, out int misses);
            if (misses >= MostMisses || IsChosen(path, scope, parsed.Columns))
                continue;
            string text = Quote.Invariant(value);
            bool isOfKind = CellWords.IsEverything(session.Kind, new Cell(text)) || session.KindOf(text) is not null;
            _misses[key] = isOfKind ? MostMisses : misses + 1;
            var suspect = new Suspect(new ColumnPath(path), scope.Depth, row.Place, text);
            if (isOfKind && !_filled.Exists(suspect.IsAcquittedBy))
                _suspects.Add(suspect);
        }

        return null;
    }

    public override string? Conclude()
    {
        if (_suspects is not [var first, ..] || (_filled.Count == 0 && !first.IsNamedForRanges))
            return null;
        List<string> names = _suspects.ConvertAll(suspect => suspect.Path.Text);
        return $"{first.Place}: the row was skipped as blank, though {Quote.Of(names[0])} is {Quote.Of(first.Text)}. "
            + "So were any later rows like it. "
            + (names.Count > 1 ? $"The same goes for {Quote.List(names.Skip(1))}. " : "")
            + (RangeNames.Candidates(names).Exists(found => found.Start is not null)
                ? "Read those in a call of their own, with -StartProperty, and join the two results."
                : "To read that column too, name it in -Property, which takes several.");
    }

    private static Scope ScopeOf(Row row) => ((row as HeldRow)?.Inner ?? row) is NestedRow nested ? nested.Scope : new Scope(row);

    private static bool IsFilled(object? item) => !CellWords.IsNothing(null, new Cell(item));

    /// <summary>The plain values in and below an object, with their paths.</summary>
    private static IEnumerable<(string Path, object Value)> ValuesIn(object node, string prefix, int depth) =>
        from name in Tree.NamesOf(node)
        from item in Guarded(() => Tree.TryGet(node, name, out object? part) ? [.. Tree.ItemsOf(part).Take(MostItems)] : Array.Empty<object?>()) ?? []
        from found in Tree.IsData(item) && depth > 1 ? ValuesIn(item!, $"{prefix}{name}.", depth - 1)
            : IsFilled(item) && !Tree.IsBranch(item) ? [(prefix + name, item!)]
            : []
        select found;

    /// <summary>A property that nobody asked for may fail to be read.</summary>
    private static T? Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (RangeException)
        {
            return default;
        }
    }

    private void Acquit(Scope filled) => _suspects.RemoveAll(suspect => suspect.IsAcquittedBy(filled));

    /// <summary>Whether a path is one of the chosen columns, or leads into one.</summary>
    private bool IsChosen(string path, Scope scope, ColumnChoice found) =>
        choice.All.Select(column => column?.Path.After(scope.Prefix)?.Text)
            .Concat(found.All.Select(column => column is { Index: >= 0 } or { Path.IsDotted: false } && scope.Depth == 0 ? column.Name : null))
            .Concat(new[] { found.Group, found.Extra, found.Mask }.Select(column => column?.Name))
            .Any(name => name is not null && (Column.AreAlike(name, path) || Characters.StartsWith(path.AsSpan(), name + ".")));

    /// <summary>A column that had a value in a blank row, as a path from the object at some depth of that row.</summary>
    private sealed record Suspect(ColumnPath Path, int Depth, string Place, string Text)
    {
        public bool IsNamedForRanges { get; } = RangeNames.Candidates([Path.Text]).Count > 0;

        /// <summary>A column that is filled beside the chosen ones means something else, unless its very name is Range.</summary>
        public bool IsAcquittedBy(Scope filled)
        {
            while (filled.Depth > Depth)
                filled = filled.Outer!;
            return !IsNamedForRanges
                && Guarded(() => Path.Walk(filled).SelectMany(found => Tree.ItemsOf(found.Value)).Any(IsFilled));
        }
    }
}
