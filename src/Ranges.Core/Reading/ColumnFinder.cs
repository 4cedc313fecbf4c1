using Ranges.Reading.Trees;

namespace Ranges.Reading;

/// <summary>
/// Finds the chosen columns among a row's names, and the range's columns by their names where none were chosen.
/// </summary>
internal static class ColumnFinder
{
    private const string Advice = "Name the columns with -Property, or with -StartProperty and -EndProperty.";

    /// <summary>Whether the names alone say where the ranges are, as a header's do.</summary>
    public static bool Recognizes(IReadOnlyList<string> names, ColumnChoice choice) => (choice.Text ?? choice.Start) is { Number: null, Compute: null }
        ? choice.RangeColumns.Any(column => column is { Number: null, Compute: null } && column.FindIn(names) is not null)
        : RangeNames.Candidates(names).Count > 0;

    /// <summary>The same for an object of a document, where a path need only start among the names.</summary>
    public static bool Reaches(IReadOnlyList<string> names, ColumnChoice choice) =>
        Recognizes(names, choice) || choice.RangeColumns.Any(column => column.Path.StartsIn(names));

    /// <summary>The index of the column that holds a row's start or its list text; 0 if that cannot be told.</summary>
    public static int RangeColumnIn(IReadOnlyList<string> names, ColumnChoice choice)
    {
        ColumnChoice? columns = choice.NamesRange ? choice : RangeNames.Candidates(names).FirstOrDefault();
        return Math.Max((columns?.Text ?? columns?.Start)?.FindIn(names)?.Index ?? NetworkNames.IndexIn(names), 0);
    }

    /// <summary>Whether the chosen columns are several, or are not simply cells of this row.</summary>
    public static bool MustUnfold(Row row, ColumnChoice choice) => choice.NamesRange && !IsOwnValue(row, choice)
        && (choice.MoreText.Count > 0 || (row.MayLackColumns && !IsPlainCell(row, Locate(row, choice.RangeColumns[0]), choice)));

    /// <summary>
    /// Whether a row has every one of some columns that were found before, and no object in place of its ranges.
    /// </summary>
    public static bool HasOwnCells(Row row, ColumnChoice columns) =>
        columns.All.All(column => column is not { Compute: null } || row.TryGet(column, out _))
        && !(columns.Text is { Compute: null } && row.TryGet(columns.Text, out Cell cell) && Tree.HasBranch(cell.Native));

    public static ColumnChoice Bind(Row row, ColumnChoice choice)
    {
        bool isValue = IsOwnValue(row, choice);
        if (!isValue && choice.MoreText.Count > 0)
        {
            throw new RangeException(
                ErrorId.InvalidArgument,
                "Keys with no successor are read from one column.",
                "Give one name in -Property.");
        }

        ColumnChoice range = isValue ? ColumnChoice.None
            : choice.NamesRange ? new ColumnChoice { Text = Find(choice.Text), Start = Find(choice.Start), End = Find(choice.End), Size = Find(choice.Size) }
            : choice.Mask is not null ? FindAddress(row, Find(choice.Mask)!)
            : row.ImpliedColumns ?? FindOwn(row) ?? FindByName(row);
        if (row is not ObjectRow)
            RefuseRepeated(row, choice.NamesRange ? choice : range);
        return range with
        {
            Mask = isValue ? null : Find(choice.Mask) ?? range.Mask,
            Group = Find(choice.Group),
            Extra = Find(choice.Extra),
            Strand = isValue ? null : Named(row, "Strand"),
        };

        Column? Find(Column? column) => column is null ? null
            : Locate(row, column) ?? (column.IsOptional ? null : throw Missing(row, $"there is no column {Quote.Of(column.Name)}.", ""));
    }

    /// <summary>The columns of an object in a cell, if it has ends or a range of its own.</summary>
    public static ColumnChoice? FindInner(Row inner) => FindOwn(inner)
        ?? (RangeNames.Candidates(inner.Names) is [var only] ? only : null)
        ?? (Named(inner, XmlTree.TextName) is { } text ? new ColumnChoice { Text = text } : NetworkNames.Find(inner));

    public static RangeException Missing(Row row, string problem, string advice) => new(
        ErrorId.ColumnNotFound,
        $"{row.Place}: {problem}",
        row.Value is ObjectSet
            ? "An object set holds no ranges. Use its own methods, or pass its Members."
            : string.Join(" ", new[] { ListColumns(row), advice, PathsOf(row) }.Where(part => part.Length > 0)));

    public static string ListColumns(Row row) =>
        row.Names.Count > 0 && row.Value is not string ? $"The columns are {Quote.List(row.Names)}." : "It has no columns.";

    private static string PathsOf(Row row) => row.MayLackColumns && !row.IsValue ? PathSurvey.Advise([row], "") : "";

    /// <summary>Text, a number or a range is its own value, unless it has a column that was asked for.</summary>
    private static bool IsOwnValue(Row row, ColumnChoice choice) => row.IsValue
        && (row.Value is RangeSet or RangeMap || !choice.RangeColumns.Any(column => column.Number is null && IsListedIn(row.Names, column)));

    private static bool IsPlainCell(Row row, Column? found, ColumnChoice choice) => found is { IsNested: false }
        && !(choice.Text is { Compute: null } && row.TryGet(found, out Cell cell) && Tree.HasBranch(cell.Native));

    private static bool IsListedIn(IReadOnlyList<string> names, Column column) =>
        column.FindIn(names) is not null || column.Path.StartsIn(names);

    /// <summary>A column that really has a name wins over a path that is spelled the same.</summary>
    private static Column? Locate(Row row, Column column)
    {
        IReadOnlyList<string> names = row.Names;
        return column.FindIn(names) ?? row.FindUnlisted(column)
            ?? (row.MayLackColumns && column.Path.TryGather(row, out _) ? new Column(column.Name) { IsNested = true } : null);
    }

    /// <summary>
    /// A file's second column of one name has an underscore after it. Reading the first alone would lose its values.
    /// </summary>
    public static void RefuseRepeated(Row row, ColumnChoice columns)
    {
        foreach (Column column in columns.RangeColumns)
        {
            if (column is { Number: null, Compute: null } && column.FindIn(row.Names) is { } found
                && row.Names.Contains(found.Name + "_", StringComparer.OrdinalIgnoreCase))
            {
                throw Missing(row, $"more than one column is named {Quote.Of(found.Name)}.", "Give them by their numbers.");
            }
        }
    }

    private static Column? Named(Row row, string name) => new Column(name).FindIn(row.Names);

    /// <summary>The columns of a range, set or row of ours that was exported or serialised.</summary>
    private static ColumnChoice? FindOwn(Row row)
    {
        if (Named(row, "Kind") is not { } kindColumn || !row.TryGet(kindColumn, out Cell name))
            return null;
        RangeKind? kind = KindCatalog.Find(name.ToString());
        Column? text = Named(row, "Text"), start = Named(row, "Start"), end = Named(row, "End");
        bool hasText = text is not null
            && (start is null ? kind is not null || Named(row, "RangeCount") is not null : Named(row, "Size") is not null);

        // Text is exact in every culture, but a person who edits an export changes Start and End.
        if (hasText && (start is null || end is null || kind is null || kind.IsTemporal))
            return new ColumnChoice { Kind = kindColumn, Text = text };
        bool isExport = kind is not null
            || (start?.Index, end?.Index, Named(row, "Size")?.Index, kindColumn.Index) is (0, 1, 2, 3);
        return isExport && start is not null && end is not null && Named(row, "Size") is not null
            ? new ColumnChoice { Kind = kindColumn, Start = start, End = end }
            : null;
    }

    private static bool HasObjectAsStart(Row row, ColumnChoice found) =>
        row is BranchRow && found.Start is not null && row.TryGet(found.Start, out Cell cell) && Tree.HasBranch(cell.Native);

    private static ColumnChoice FindAddress(Row row, Column mask) =>
        NetworkNames.Find(row, mask)
            ?? throw Missing(row, "no one column's name says that it holds the addresses.", "Name it with -Property.");

    private static ColumnChoice FindByName(Row row) => RangeNames.Candidates(row.Names).FindAll(found => !HasObjectAsStart(row, found)) switch
    {
        [var only] => only,
        [] when row.Names.Count == 1 => new ColumnChoice { Text = Column.At(row.Names, 0) },
        [] => NetworkNames.Find(row) ?? throw Missing(row, "no column's name says that it holds the ranges.", Advice),
        _ => throw Missing(row, "the ranges could be in more than one set of columns.", Advice),
    };
}
