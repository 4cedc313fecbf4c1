using Ranges.Files.Import;

namespace Ranges.Files.Export;

/// <summary>
/// Writes rows of the input cell by cell. The columns are those that its first rows have between them, and then the
/// added one.
/// </summary>
internal sealed class CellCopy(TableWriter table, string? added, IWorkMonitor monitor)
{
    private readonly Dictionary<string, int> _columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Action> _first = [];
    private bool _hasBegun;
    private bool _hasWarned;

    public void Expect(Row row) => Expect(CellsOf(row).Select(cell => cell.Name));

    public void Expect(IEnumerable<string> names)
    {
        foreach (string name in names.Where(name => !_columns.ContainsKey(name)))
            _columns.Add(name, _columns.Count);
    }

    /// <summary>Goes on below a header that has been written by other means.</summary>
    public void Continue(IEnumerable<string> names)
    {
        Expect(added is null ? names : [.. names, added]);
        _hasBegun = true;
    }

    public void Write(Row row, object? value)
    {
        List<(string Name, object? Value)> cells = CellsOf(row);
        if (!_hasBegun)
            Expect(cells.Select(cell => cell.Name));
        if (added is not null)
            cells.Add((added, value));
        Add(() => WriteRow(cells));
    }

    /// <summary>Writes a row as the JSON that it was, in its turn among the others.</summary>
    public void WriteJson(Row row, string json, object? value)
    {
        if (!_hasBegun)
            Expect(row.Original.Names);
        Add(() => ((JsonWriter)table).WriteObject(json, added, DataColumns.ToCell(value)));
    }

    /// <summary>Writes what is still held.</summary>
    public void Finish()
    {
        if (!_hasBegun && _columns.Count == 0 && table is DelimitedWriter)
            return;
        if (!_hasBegun)
        {
            Continue([]);
            table.BeginColumns([.. _columns.OrderBy(column => column.Value).Select(column => column.Key)]);
        }

        _first.ForEach(write => write());
        _first.Clear();
    }

    private void Add(Action write)
    {
        _first.Add(write);
        if (_hasBegun || _first.Count == Limits.KindSample)
            Finish();
    }

    private List<(string Name, object? Value)> CellsOf(Row row) => row switch
    {
        { Value: IRanged { Run.Series: not null } ranged } =>
        [
            ("Start", ObjectExporter.MemberOf(ranged.Run, ranged.Run.Start)),
            ("End", ObjectExporter.MemberOf(ranged.Run, ranged.Run.End)),
            ("Size", ranged.Run.BoxedSize),
            ("Kind", ranged.Run.Series.Kind.Name),
            .. ObjectExporter.FieldsOf(ranged).Where(field => field.IsNeeded).Select(field => (field.Name, field.Value)),
        ],
        { IsValue: true } => [(added is null ? "Value" : "Key", row.Value)],
        { Original: TableRow { Layout.Job.Options.Parser: not null } } =>
            [("Line", row.Source!.ToString()), .. DataColumns.Of(row.Source)],
        _ => [.. DataColumns.Of(row.Source)],
    };

    private void WriteRow(List<(string Name, object? Value)> row)
    {
        object?[] cells = new object?[_columns.Count];
        foreach (var (name, value) in row)
        {
            if (_columns.TryGetValue(name, out int index))
                cells[index] = DataColumns.ToCell(value);
            else if (!_hasWarned)
                WarnOfLateColumn(name);
        }

        Array.ForEach(cells, table.Write);
        table.EndRow();
    }

    private void WarnOfLateColumn(string name)
    {
        _hasWarned = true;
        monitor.Warn($"The column {Quote.Of(name)} is not among those of the first rows, and is not in the file.");
    }
}
