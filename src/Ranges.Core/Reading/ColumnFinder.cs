namespace Ranges.Reading;

/// <summary>Finds the chosen columns among a row's names, and the range's columns by their names where none were chosen.</summary>
internal static class ColumnFinder
{
    private const string Advice = "Name the columns with -Property, or with -StartProperty and -EndProperty.";

    private static readonly string[][] s_ends =
        [["start", "end"], ["from", "to"], ["first", "last"], ["min", "max"], ["lower", "upper"], ["low", "high"], ["begin", "end"], ["start", "stop"]];

    private static readonly string[][] s_sizes = [["start", "size"], ["start", "count"], ["start", "length"]];

    /// <summary>Whether the names alone say where the ranges are, as a header's do.</summary>
    public static bool Recognizes(IReadOnlyList<string> names, ColumnChoice choice)
    {
        if ((choice.Text ?? choice.Start) is { Number: null, Compute: null } named)
            return named.FindIn(names) is not null;
        return Candidates(names).Count > 0;
    }

    /// <summary>The index of the column that holds a row's start or its list text; 0 if that cannot be told.</summary>
    public static int RangeColumnIn(IReadOnlyList<string> names, ColumnChoice choice)
    {
        ColumnChoice? columns = choice.NamesRange ? choice : Candidates(names).FirstOrDefault();
        return Math.Max((columns?.Text ?? columns?.Start)?.FindIn(names)?.Index ?? 0, 0);
    }

    public static ColumnChoice Bind(Row row, ColumnChoice choice)
    {
        bool isValue = row.IsValue
            && ((choice.Text ?? choice.Start) is not { } chosen || row.Value is RangeSet or RangeMap || chosen.Number is not null
                || chosen.FindIn(row.Names) is null);
        ColumnChoice range = isValue ? ColumnChoice.None
            : choice.NamesRange ? new ColumnChoice { Text = Find(choice.Text), Start = Find(choice.Start), End = Find(choice.End), Size = Find(choice.Size) }
            : row.ImpliedColumns ?? FindOwn(row) ?? FindByName(row);
        if (row is not ObjectRow)
            RefuseRepeated(row, choice.NamesRange ? choice : range);
        return range with { Group = Find(choice.Group), Extra = Find(choice.Extra), Strand = isValue ? null : Named(row, "Strand") };

        Column? Find(Column? column) => column is null ? null : column.FindIn(row.Names) ?? row.FindUnlisted(column)
            ?? (column.IsOptional ? null : throw Missing(row, $"there is no column {Quote.Of(column.Name)}.", ""));
    }

    public static RangeException Missing(Row row, string problem, string advice) => new(
        ErrorId.ColumnNotFound,
        $"{row.Place}: {problem}",
        row.Value is ObjectSet ? "An object set holds no ranges. Use its own methods, or pass its Members."
        : ((row.Names.Count > 0 && row.Value is not string ? $"The columns are {Quote.List(row.Names)}. " : "It has no columns. ") + advice).TrimEnd());

    /// <summary>A file's second column of one name has an underscore after it. Reading the first alone would lose its values.</summary>
    private static void RefuseRepeated(Row row, ColumnChoice columns)
    {
        if ((columns.Text ?? columns.Start) is { Number: null, Compute: null } column && column.FindIn(row.Names) is { } found
            && row.Names.Contains(found.Name + "_", StringComparer.OrdinalIgnoreCase))
        {
            throw Missing(row, $"more than one column is named {Quote.Of(found.Name)}.", "Give one of them by its number.");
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
        bool hasText = text is not null && (start is null ? kind is not null || Named(row, "RangeCount") is not null : Named(row, "Size") is not null);

        // Text is exact in every culture, but a person who edits an export changes Start and End.
        if (hasText && (start is null || end is null || kind is null || kind.IsTemporal))
            return new ColumnChoice { Kind = kindColumn, Text = text };
        bool isExport = kind is not null || (start?.Index, end?.Index, Named(row, "Size")?.Index, kindColumn.Index) is (0, 1, 2, 3);
        return isExport && start is not null && end is not null && Named(row, "Size") is not null
            ? new ColumnChoice { Kind = kindColumn, Start = start, End = end }
            : null;
    }

    private static ColumnChoice FindByName(Row row)
    {
        List<ColumnChoice> candidates = Candidates(row.Names);
        if (candidates.Count == 0 && row.Names.Count == 1)
            return new ColumnChoice { Text = Column.At(row.Names, 0) };
        return candidates.Count == 1
            ? candidates[0]
            : throw Missing(
                row,
                candidates.Count == 0
                    ? "no column's name says that it holds the ranges."
                    : "the ranges could be in more than one set of columns.",
                Advice);
    }

    /// <summary>The candidates of the best rank: whole names before parts of names, and ends before sizes.</summary>
    private static List<ColumnChoice> Candidates(IReadOnlyList<string> names)
    {
        var normal = new List<string>();
        foreach (string name in names)
            normal.Add(Column.Normalize(name));
        var found = new List<ColumnChoice>();
        for (int rank = 0; rank < 4 && found.Count == 0; rank++)
        {
            foreach (string[] words in rank < 2 ? s_ends : s_sizes)
                AddPairs(names, normal, words, whole: rank % 2 == 0, isSize: rank >= 2, found);
        }

        if (found.Count == 0 && Math.Max(normal.IndexOf("range"), normal.IndexOf("ranges")) is >= 0 and int range)
            found.Add(new ColumnChoice { Text = Column.At(names, range) });
        return found;
    }

    private static void AddPairs(IReadOnlyList<string> names, List<string> normal, string[] words, bool whole, bool isSize, List<ColumnChoice> found)
    {
        for (int first = 0; first < normal.Count; first++)
        {
            string name = normal[first];
            int at = name.IndexOf(words[0], StringComparison.Ordinal);
            bool isOfSet = name == "minimum" && (normal.Contains("rangecount") || normal.Contains("text"));
            if (at < 0 || (whole && name != words[0]) || name == "firstname" || isOfSet)
                continue;
            string partner = name.Remove(at, words[0].Length).Insert(at, words[1]);
            for (int second = 0; second < normal.Count; second++)
            {
                if (normal[second] == partner)
                {
                    found.Add(new ColumnChoice
                    {
                        Start = Column.At(names, first),
                        End = isSize ? null : Column.At(names, second),
                        Size = isSize ? Column.At(names, second) : null,
                    });
                }
            }
        }
    }
}
