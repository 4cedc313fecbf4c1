using Ranges.Lists;

namespace Ranges.Objects;

/// <summary>Turns the results of a sweep into the objects that scripts get.</summary>
internal sealed class ObjectSink(IListStore store, Action<object> write) : IResultSink
{
    private (ICompareColumn? Column, long Version, object Value)[] _columns = [];

    /// <summary>Whether Data is an array even where a range has one source.</summary>
    public bool DataAsArray { get; init; }

    public ListNames? Names { get; init; }

    public void WriteRange(Lane lane, in Piece range) => write(store.ToRange(lane, range, DataAsArray));

    public void WriteOverlap(Lane lane, in Run shared, in Piece left, in Piece right) =>
        write(new Overlap(shared, store.ToRange(lane, left), store.ToRange(lane, right)));

    public void WriteComparison(Lane lane, in Run stretch, ICompareColumn[] columns)
    {
        if (_columns.Length == 0)
            _columns = new (ICompareColumn?, long, object)[columns.Length];
        var values = new object[columns.Length];
        for (int i = 0; i < values.Length; i++)
        {
            if (_columns[i].Column != columns[i] || _columns[i].Version != columns[i].Version)
            {
                Range[] ranges = [.. columns[i].Pieces().Select(piece => store.ToRange(lane, piece))];
                _columns[i] = (columns[i], columns[i].Version, ranges.Length == 1 ? ranges[0] : ranges);
            }

            values[i] = _columns[i].Value;
        }

        write(
            new CompareRow(stretch, lane.Group, new ColumnSet(Names!, values, [.. columns.Select(column => column.IsPresent)])));
    }
}
