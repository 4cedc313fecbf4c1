using Ranges.Reading.Trees;

namespace Ranges.Reading.Checks;

/// <summary>Ticks off the options about columns and text as rows come that they work on.</summary>
internal sealed class OptionCheck(UnusedOptions unused, ReadSession session, SourceOptions source) : RowCheck
{
    /// <summary>Rows of one source are much alike, so only the first are looked at where they have one shape.</summary>
    private const int MostRows = 1_000;

    private int _rows;

    /// <summary>Lists the options about text that a call has.</summary>
    public static void Expect(TextOptions text, UnusedOptions unused)
    {
        const string NoList =
            "no list text was read. It describes text such as 1-5,9, and not separate columns, numbers or sets.";
        if (text.Separator is not null)
            unused.Add("-Separator", NoList);
        if (text.RangeSeparator is not null)
            unused.Add("-RangeSeparator", NoList);
        if (text.EndExclusive)
        {
            unused.Add(
                "-EndExclusive",
                "no end was read that it could apply to. Sizes, sets, ranges and this module's own files are exact.");
        }

        if (text.Radix != 10)
            unused.Add("-Radix", "no text was read. Numbers that have been converted already keep their value.");
        if (text.Culture is not null)
            unused.Add("-Culture", "no text of numbers, dates or times was read.");
        if (text.DateFormats is not null)
            unused.Add("-DateFormat", "no text of dates or times was read.");
    }

    public override string? Observe(Row row, in ParsedRow parsed)
    {
        ColumnChoice columns = parsed.Columns;
        unused.SawInput |= !source.IsBounds && !(source.HasLiterals && !source.IsProbe && row.IsValue);
        if (columns.NamesRange)
            unused.Use([.. source.Columns.All.Select(column => column?.Option)]);
        if (columns.End is not null && columns.Kind is null && source.TakesEndExclusive)
            unused.Use("-EndExclusive");

        List<object?> values = ValuesOf(row, columns);
        if (values.Exists(value => value is string or null))
            UseOnText(columns);
        if (session.Kind is { IsTemporal: true }
            && values.Exists(value => value is null or string or int or long or double or decimal))
        {
            unused.Use("-DateFormat");
        }

        IsOver = unused.IsEmpty || (++_rows >= MostRows && !row.MayLackColumns);
        return null;
    }

    /// <summary>What the row's cells hold. A script block is not run again, so null stands for its result.</summary>
    private static List<object?> ValuesOf(Row row, ColumnChoice columns)
    {
        List<object?> values = columns.NamesRange ? [] : [.. Tree.ItemsOf(row.Value).OfType<object>()];
        foreach (Column column in new[] { columns.Text, columns.Start, columns.End, columns.Size }.OfType<Column>())
        {
            if (column.Compute is not null)
                values.Add(null);
            else if (row.TryGet(column, out Cell cell))
                values.AddRange(Tree.ItemsOf(cell.ToObject()).OfType<object>());
        }

        return values;
    }

    private void UseOnText(ColumnChoice columns)
    {
        unused.Use("-Radix");
        if (session.Kind is IntegerKind or { IsTemporal: true } || columns.Size is not null)
            unused.Use("-Culture");
        if (columns.Start is not null)
            return;
        unused.Use("-Separator", "-RangeSeparator");
        if (columns.Kind is null && source.TakesEndExclusive)
            unused.Use("-EndExclusive");
    }
}
