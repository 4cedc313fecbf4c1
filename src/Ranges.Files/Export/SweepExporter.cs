using System.Runtime.CompilerServices;
using Ranges.Files.Import;

namespace Ranges.Files.Export;

/// <summary>
/// Writes the results of a sweep to a table without making objects, in the columns that <see cref="ObjectExporter"/>
/// would give the first of them. It serves lists with no sources, or whose sources are the rows of one file each.
/// </summary>
internal sealed class SweepExporter(TableWriter table, ListStore store, ListNames? names, bool marksGaps) : IResultSink
{
    private int[] _leftCells = [];
    private int[] _rightCells = [];
    private int[] _cellEnds = [];
    private bool _hasBegun;
    private bool _hasGroup;
    private bool _hasMissing;

    [MethodImpl(Runtime.Hot)]
    public void WriteRange(Lane lane, in Piece range)
    {
        if (!_hasBegun)
            Begin(store.ToRange(lane, range));
        BeginRow(lane, range.Run);
        if (_hasMissing)
            table.WriteFlag(range.Tag.IsMissing);
        if (_leftCells.Length > 0)
            WriteData(range.Tag, _leftCells);
        table.EndRow();
    }

    [MethodImpl(Runtime.Hot)]
    public void WriteOverlap(Lane lane, in Run shared, in Piece left, in Piece right)
    {
        if (!_hasBegun)
            Begin(new Overlap(shared, store.ToRange(lane, left), store.ToRange(lane, right)));
        BeginRow(lane, shared);
        WriteSide(left, _leftCells);
        WriteSide(right, _rightCells);
        table.EndRow();
    }

    [MethodImpl(Runtime.Hot)]
    public void WriteComparison(Lane lane, in Run stretch, ICompareColumn[] columns)
    {
        if (!_hasBegun)
            BeginWith(lane.Group is not null, names!.Properties);
        BeginRow(lane, stretch);
        foreach (ICompareColumn column in columns)
            table.WriteFlag(column.IsPresent);
        table.EndRow();
    }

    /// <summary>Gives a file with no rows its header. The table is then ready to commit.</summary>
    public void Finish()
    {
        if (!_hasBegun)
            BeginWith(hasGroup: false, names?.Properties ?? []);
    }

    private void Begin(object first)
    {
        List<ObjectExporter.Field> fields = ObjectExporter.FieldsOf(first);
        bool hasGroup = fields.Exists(field => field is { Name: "Group", IsNeeded: true });
        _hasMissing = marksGaps;
        fields.RemoveAll(field => field.DataIndex is null ? field.Name is "Group" or "Strand" || (field.Name == "IsMissing" && !marksGaps) : !field.IsNeeded);
        int right = fields.FindIndex(field => field is { Name: "RightStart", DataIndex: null }) is >= 0 and int found
            ? found
            : fields.Count;
        _leftCells = [.. fields.Take(right).Select(field => field.DataIndex).OfType<int>()];
        _rightCells = [.. fields.Skip(right).Select(field => field.DataIndex).OfType<int>()];
        _cellEnds = new int[_leftCells.Concat(_rightCells).DefaultIfEmpty().Max() + 1];
        BeginWith(hasGroup, fields.Select(field => field.Name));
    }

    private void BeginWith(bool hasGroup, IEnumerable<string> further)
    {
        (_hasBegun, _hasGroup) = (true, hasGroup);
        table.Begin(hasGroup ? ["Group", .. further] : further);
    }

    [MethodImpl(Runtime.Inline)]
    private void BeginRow(Lane lane, in Run run)
    {
        table.BeginRow(run);
        if (_hasGroup)
            table.Write(DataColumns.ToCell(lane.Group));
    }

    [MethodImpl(Runtime.Inline)]
    private void WriteSide(in Piece side, int[] cells)
    {
        table.WriteMember(side.Run.Series, side.Run.Start);
        table.WriteMember(side.Run.Series, side.Run.End);
        if (cells.Length > 0)
            WriteData(side.Tag, cells);
    }

    [MethodImpl(Runtime.Hot)]
    private void WriteData(Tag tag, int[] cells)
    {
        ReadOnlySpan<char> packed = store.Sources.GetPacked(tag, out IRowUnpacker unpacker);
        var layout = (RowLayout)unpacker;
        if (!layout.TryGetPlainLine(packed, out ReadOnlySpan<char> line))
        {
            object?[] values = ((FileRow)layout.Unpack(packed)).Cells;
            foreach (int cell in cells)
                table.Write(DataColumns.ToCell(values[cell]));
            return;
        }

        char delimiter = layout.Delimiter.GetValueOrDefault();
        int count = 0;

        // The line was just written, and IndexOf's wide loads would wait for those writes.
        for (int at = 0; at <= line.Length && count < _cellEnds.Length; at++)
        {
            if (at == line.Length || line[at] == delimiter)
                _cellEnds[count++] = at;
        }

        foreach (int cell in cells)
        {
            int start = cell == 0 || cell >= count ? 0 : _cellEnds[cell - 1] + 1;
            if (cell < count)
                table.WriteText(SpreadsheetText.Unprotect(Characters.Trim(line.Slice(start, _cellEnds[cell] - start))));
            else
                table.Write(null);
        }
    }
}
