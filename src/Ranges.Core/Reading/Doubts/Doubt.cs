namespace Ranges.Reading.Doubts;

/// <summary>
/// Watches the rows of one source for a sign that they were read by the rules, yet not as they were meant, so that a
/// used value would look free. It changes no result, and warns at most once.
/// </summary>
internal abstract class Doubt
{
    /// <summary>True once no later row can matter.</summary>
    public bool IsOver { get; protected set; }

    /// <summary>The doubts that could arise in a source, going by its first row.</summary>
    public static List<Doubt> About(Row first, RowParser parsed, ReadSession session, SourceOptions source)
    {
        var doubts = new List<Doubt>();
        if (session.Monitor is null || source.IsBounds)
            return doubts;
        ColumnChoice columns = parsed.Columns;
        bool isListText = columns.Start is null && session.Options.Text.Separator is null;
        if (columns.Group is not null)
            doubts.Add(new BlankGroupDoubt());
        if (columns.Start is not null && !source.Columns.NamesRange && new Column("Range").FindIn(first.Names) is { } range)
            doubts.Add(new UnreadRangeDoubt(range));
        if (isListText && !source.IsArgument && session.Kind is IntegerKind)
            doubts.Add(new ThousandsDoubt());
        if (isListText && session.Within is { } bounds && session.Kind is IntegerKind or LabelKind)
            doubts.Add(new SplitNumberDoubt(bounds.Content));
        if (session.Within is { } names && session.Kind is LabelKind)
            doubts.Add(new LookalikeDoubt(names.Content));
        if (columns.NamesRange && session.Kind is AddressKind && MaskDoubt.For(first, columns) is { } mask)
            doubts.Add(mask);
        return doubts;
    }

    /// <summary>Looks at a row that is not blank, and returns the warning if there is one.</summary>
    public virtual string? Observe(Row row, RowParser parsed) => null;

    public virtual string? ObserveBlank(Row row) => null;

    /// <summary>The warning, if it could be told only from all rows.</summary>
    public virtual string? Conclude() => null;
}
