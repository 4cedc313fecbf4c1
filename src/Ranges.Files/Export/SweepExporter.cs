using System.Runtime.CompilerServices;
using Ranges.Files.Import;

namespace Ranges.Files.Export;

/// <summary>
/// Writes the results of a sweep to a table without making objects, in the columns that <see cref="ObjectExporter"/>
/// would give the first of them. It serves lists with no sources, or whose sources are the rows of one file each.
/// </summary>
internal sealed class SweepExporter(TableWriter table, IListStore store, ListNames? names, bool marksGaps) : IResultSink
{
    private readonly SourceStore _sources = store.Sources;
    private int[] _leftCells = [];
    private int[] _rightCells = [];
    private int[] _cellEnds = [];
    private bool _hasGroup;
    private bool _hasMissing;

    public bool HasBegun { get; private set; }

    [MethodImpl(Runtime.Hot)]
    public void WriteRange(Lane lane, in Piece range)
    {
        if (!HasBegun)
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
        if (!HasBegun)
            Begin(new Overlap(shared, store.ToRange(lane, left), store.ToRange(lane, right)));
        BeginRow(lane, shared);
        WriteSide(left, _leftCells);
        WriteSide(right, _rightCells);
        table.EndRow();
    }

    [MethodImpl(Runtime.Hot)]
    public void WriteComparison(Lane lane, in Run stretch, ICompareColumn[] columns)
    {
        if (!HasBegun)
            BeginWith(lane.Group is not null, names!.Properties);
        BeginRow(lane, stretch);
        foreach (ICompareColumn column in columns)
            table.WriteFlag(column.IsPresent);
        table.EndRow();
    }

    /// <summary>Gives a file with no rows its header. The table is then ready to commit.</summary>
    public void Finish()
    {
        if (!HasBegun)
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
        (HasBegun, _hasGroup) = (true, hasGroup);
        table.Begin(hasGroup ? ["Group", .. further] : further);
    }

    [MethodImpl(Runtime.Inline)]
    private void BeginRow(Lane lane, in Run run)
    {
        table.BeginRow(run);
        if (_hasGroup)
            table.Write(DataColumns.ToCell(lane.Group));
    }

    [MethodImpl(Runtime.Hot)]
    private void WriteSide(in Piece side, int[] cells)
    {
        table.WriteEnds(side.Run);
        if (cells.Length > 0)
            WriteData(side.Tag, cells);
    }

    [MethodImpl(Runtime.Hot)]
    private void WriteData(Tag tag, int[] cells)
    {
        if (!_sources.TryGetAscii(tag, out ReadOnlySpan<byte> packed, out IRowUnpacker unpacker)
            || !((RowLayout)unpacker).TryGetPlainLine(packed, out ReadOnlySpan<byte> line))
        {
            WriteAnyData(tag, cells);
            return;
        }

        byte delimiter = (byte)((RowLayout)unpacker).Delimiter.GetValueOrDefault();
        int[] ends = _cellEnds;
        int count = 0;
        for (int offset = 0; offset < line.Length && count < ends.Length; offset += 16)
        {
            for (uint marks = Runtime.Find(line, offset, delimiter); marks != 0 && count < ends.Length; marks &= marks - 1)
                ends[count++] = offset + Runtime.LowestBit(marks);
        }

        if (count < ends.Length)
            ends[count++] = line.Length;
        foreach (int cell in cells)
        {
            int start = cell == 0 || cell >= count ? 0 : ends[cell - 1] + 1;
            if (cell < count)
                table.WriteCellAsRead(line.Slice(start, ends[cell] - start));
            else
                table.Write(null);
        }
    }

    /// <summary>For a row that has more than ASCII, or is more than a line to be cut.</summary>
    private void WriteAnyData(Tag tag, int[] cells)
    {
        ReadOnlySpan<char> packed = _sources.GetPacked(tag, out IRowUnpacker unpacker);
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
        for (int at = 0; at <= line.Length && count < _cellEnds.Length; at++)
        {
            if (at == line.Length || line[at] == delimiter)
                _cellEnds[count++] = at;
        }

        foreach (int cell in cells)
        {
            int start = cell == 0 || cell >= count ? 0 : _cellEnds[cell - 1] + 1;
            if (cell < count)
                table.WriteCellAsRead(line.Slice(start, _cellEnds[cell] - start));
            else
                table.Write(null);
        }
    }
}
