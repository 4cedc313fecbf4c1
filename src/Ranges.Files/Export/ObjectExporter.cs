namespace Ranges.Files.Export;

/// <summary>Writes result objects to a table. The columns are those that its first rows have between them.</summary>
internal sealed class ObjectExporter(TableWriter table, IWorkMonitor? monitor)
{
    private readonly List<(object Result, List<Field> Fields)> _first = [];
    private readonly HashSet<string> _known = new(StringComparer.OrdinalIgnoreCase);
    private Dictionary<string, int>? _columns;
    private bool _hasWarned;

    /// <summary>The further columns of a result, in order. One that is not needed says nothing that the others do not.</summary>
    public static List<Field> FieldsOf(object result)
    {
        var fields = new List<Field>();
        switch (result)
        {
            case MapEntry entry:
                fields.AddRange([new("Value", entry.Value), new("IsMissing", entry.IsMissing, entry.IsMissing)]);
                break;
            case Range range:
                fields.AddRange([
                    new("Group", range.Group, range.Group is not null),
                    new("Strand", range.Strand, range.Strand != 0),
                    new("IsMissing", range.IsMissing, range.IsMissing),
                ]);
                AddData(fields, "", range);
                break;
            case CompareRow row:
                fields.Add(new("Group", row.Group, row.Group is not null));
                fields.AddRange(
                    row.Columns.Names.Properties.Select((name, index) => new Field(name, row.Columns.Presence[index])));
                break;
            case Overlap overlap:
                fields.Add(new("Group", overlap.Group, overlap.Group is not null));
                foreach (var (side, range) in new[] { ("Left", overlap.Left), ("Right", overlap.Right) })
                {
                    fields.AddRange([new(side + "Start", MemberOf(range.Run, range.Run.Start)), new(side + "End", MemberOf(range.Run, range.Run.End))]);
                    AddData(fields, side, range);
                }

                break;
            case IExported exported:
                fields.AddRange(exported.Fields().Select(field => new Field(field.Name, field.Value)));
                break;
        }

        return fields;
    }

    public void Write(object result)
    {
        if (result is Range { IsEmpty: true })
            return;
        if (!table.HasColumns && result is MapEntry)
        {
            throw new RangeException(
                ErrorId.InvalidArgument,
                "A text file has no room for the values of a map.",
                "Write it as CSV, JSON or xlsx.");
        }

        List<Field> fields = table.HasColumns ? FieldsOf(result) : [];
        if (_columns is not null)
        {
            WriteRow(result, fields);
            return;
        }

        table.Pulse();
        _first.Add((result, fields));
        if (_first.Count == Limits.KindSample)
            Begin();
    }

    /// <summary>Writes what is still held. The table is then ready to commit.</summary>
    public void Finish()
    {
        if (_columns is null)
            Begin();
    }

    public static object MemberOf(in Run run, Ordinal ordinal) =>
        run.Series.Kind is IntegerKind ? run.Series.ValueAt(ordinal) : run.Series.TextAt(ordinal);

    private static void AddData(List<Field> fields, string prefix, Range range)
    {
        int index = 0;
        HashSet<string>? taken = null;
        foreach (var (name, value) in DataColumns.Of(range.RawData))
        {
            string column = DataColumns.NameOf(prefix, name);
            taken ??= new HashSet<string>(fields.Select(field => field.Name), StringComparer.OrdinalIgnoreCase);
            if (!taken.Add(column))
                fields.RemoveAll(field => field.Name.Equals(column, StringComparison.OrdinalIgnoreCase));
            fields.Add(new Field(column, value, !DataColumns.Repeats(name, value, range)) { DataIndex = index++ });
        }
    }

    private void Begin()
    {
        _columns = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var needed = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var names = new List<string>();
        foreach (var (_, fields) in _first)
        {
            table.Pulse();
            names.AddRange(fields.Select(field => field.Name).Where(seen.Add));
            needed.UnionWith(fields.Where(field => field.IsNeeded).Select(field => field.Name));
            _known.UnionWith(fields.Where(field => field.DataIndex is not null).Select(field => field.Name));
        }

        foreach (string name in names.Where(needed.Contains))
            _columns.Add(name, _columns.Count);
        table.Begin(_columns.OrderBy(column => column.Value).Select(column => column.Key));
        _first.ForEach(row => WriteRow(row.Result, row.Fields));
        _first.Clear();
    }

    private void WriteRow(object result, List<Field> fields)
    {
        object?[] cells = new object?[_columns!.Count];
        foreach (Field field in fields)
        {
            if (_columns.TryGetValue(field.Name, out int index))
                cells[index] = DataColumns.ToCell(field.Value);
            else if (field.IsNeeded && !_hasWarned && !_known.Contains(field.Name))
                WarnOfLateColumn(field.Name);
        }

        // The keys of some maps are no members of any kind.
        if (result is MapEntry { Run.Series: null } entry)
            Array.ForEach([entry.Start, entry.End, null, entry.Kind], key => table.Write(DataColumns.ToCell(key)));
        else
            table.BeginRow(((IRanged)result).Run);
        Array.ForEach(cells, table.Write);
        table.EndRow();
    }

    private void WarnOfLateColumn(string name)
    {
        _hasWarned = true;
        monitor?.Warn(
            $"The column {Quote.Of(name)} first appears after row {Quote.Count(Limits.KindSample)}, and is not in the file.");
    }

    /// <summary>One cell of a result.</summary>
    internal sealed record Field(string Name, object? Value, bool IsNeeded = true)
    {
        /// <summary>Which column of a range's Data it is, if any.</summary>
        public int? DataIndex { get; init; }
    }
}
