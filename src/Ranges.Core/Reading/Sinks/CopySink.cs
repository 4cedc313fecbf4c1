using System.Runtime.CompilerServices;
using Ranges.Sets;

namespace Ranges.Reading.Sinks;

/// <summary>
/// Looks each row up and copies it to a file, or leaves it out. Plain rows are looked up many at a time, in an index.
/// </summary>
internal abstract class CopySink(IRowCopy copy) : IPlainRowSink
{
    private RunIndex? _index;
    private int[] _cellOfRun = [];
    private string?[] _cells = [];
    private int[] _found = [];

    public bool CutsLines => false;

    public IRowCopy Copy => copy;

    public abstract void Accept(Row row, in ParsedRow parsed);

    [MethodImpl(Runtime.Hot)]
    public int Accept(in PlainRows rows)
    {
        if (!copy.TakesLinesOf(rows.Layout))
            return 0;
        if (_index is null)
            (_index, _cellOfRun, _cells) = MakeIndex();
        if (_found.Length < rows.Runs.Length)
            _found = new int[2 * rows.Runs.Length];

        Span<int> found = _found.AsSpan(0, rows.Runs.Length);
        _index.Find(rows.Runs, found);
        int count = 0;
        for (int[] cellOfRun = _cellOfRun; count < found.Length && found[count] != RunIndex.Astride; count++)
            found[count] = cellOfRun[found[count] + 1];
        copy.WriteLines(rows, found.Slice(0, count), _cells);
        return count;
    }

    /// <summary>The index; for a key outside it and then for each of its runs, which cell a row gets; and those cells.</summary>
    protected abstract (RunIndex Index, int[] CellOfRun, string?[] Cells) MakeIndex();
}
