using System.Runtime.CompilerServices;

namespace Ranges.Files.Import.Blocks;

/// <summary>
/// Whole lines of a table with a delimiter, which any thread can cut into cells and, where they are plain, parse.
/// </summary>
internal sealed class LineBlock(UsualRows usual)
{
    public const int Capacity = 1 << 16;

    private readonly RunList _runs = new();
    private int[] _starts = new int[1 << 12];

    public char[] Text { get; } = new char[Capacity];

    /// <summary>The characters in use, of which the last is a line end.</summary>
    public int Length { get; set; }

    /// <summary>
    /// One for each line up to the first whose quotes leave in doubt where its row ends. The default run for one that
    /// is not plain.
    /// </summary>
    public ReadOnlySpan<Run> Runs => _runs.Span;

    /// <summary>Where each of those lines starts, and where the one after the last does.</summary>
    public ReadOnlySpan<int> Starts => new(_starts, 0, _runs.Count + 1);

    /// <summary>The indexes of the lines that are not plain.</summary>
    public List<int> OddLines { get; } = [];

    /// <param name="cells">Null to find only the lines.</param>
    [MethodImpl(Runtime.Hot)]
    public void Scan(PlainCells? cells)
    {
        _runs.Clear();
        OddLines.Clear();
        var text = new ReadOnlySpan<char>(Text, 0, Length);
        var (delimiter, firstIndex, lastIndex, kindIndex) = (usual.Delimiter, cells?.First, cells?.Last, cells?.KindCell);
        (int From, int To) first = default, last = default, kind = default;
        int cell = 0, cellStart = 0, firstCellEnd = 0;
        bool inQuotes = false, hasQuotes = false, hasSign = false, isOdd = false;
        for (int offset = 0; offset < text.Length; offset += 32)
        {
            for (uint marks = Runtime.Find(text.Slice(offset), delimiter, '\n', '"', '#'); marks != 0; marks &= marks - 1)
            {
                int at = offset + Runtime.LowestBit(marks);
                char mark = text[at];
                if (mark is '"' or '#' || inQuotes)
                {
                    if (mark == '\n' || (mark == '"' && !IsInPlace(text, at, cellStart, inQuotes)))
                        return;
                    (inQuotes, hasQuotes, hasSign) =
                        (inQuotes ^ (mark == '"'), hasQuotes | (mark == '"'), hasSign | (mark == '#'));
                    isOdd |= mark == '"' && at > 0 && text[at - 1] == ' ';
                    continue;
                }

                int cellEnd = mark == '\n' && at > cellStart && text[at - 1] == '\r' ? at - 1 : at;
                firstCellEnd = cell == 0 ? cellEnd : firstCellEnd;
                if (cell == firstIndex)
                    first = (cellStart, cellEnd);
                if (cell == lastIndex)
                    last = (cellStart, cellEnd);
                if (cell == kindIndex)
                    kind = (cellStart, cellEnd);
                (cell, cellStart) = (cell + 1, at + 1);
                if (mark != '\n')
                    continue;

                int count = _runs.Count, lineStart = _starts[count];
                bool mayBePlain = cells is not null && cell == usual.Width && !isOdd && cellEnd > lineStart && (cells.AllowsQuotes || !hasQuotes)
                    && usual.IsUsual(
                        text.Slice(lineStart, cellEnd - lineStart), CellOf(text, (lineStart, firstCellEnd)), hasSign);
                if (!mayBePlain || !TryParse(cells!, text, first, last, kind))
                    AddOddLine();
                if (count + 1 == _starts.Length)
                    Array.Resize(ref _starts, 2 * _starts.Length);
                (_starts[count + 1], cell, hasQuotes, hasSign, isOdd) = (at + 1, 0, false, false, false);
            }
        }
    }

    [MethodImpl(Runtime.Inline)]
    private static ReadOnlySpan<char> CellOf(ReadOnlySpan<char> text, (int From, int To) cell)
    {
        int quote = Runtime.Bit(text[cell.From] == '"');
        return text.Slice(cell.From + quote, cell.To - cell.From - (2 * quote));
    }

    /// <summary>Whether a quote opens a cell, closes one, or is one of a pair inside.</summary>
    [MethodImpl(Runtime.Inline)]
    private bool IsInPlace(ReadOnlySpan<char> text, int at, int cellStart, bool inQuotes) =>
        inQuotes
            ? text[at + 1] == usual.Delimiter || text[at + 1] is '"' or '\n' or '\r'
            : at == cellStart || text[at - 1] == '"';

    [MethodImpl(Runtime.Inline)]
    private bool TryParse(PlainCells cells, ReadOnlySpan<char> text, (int, int) first, (int, int) last, (int, int) kind) =>
        (cells.KindCell < 0 || CellOf(text, kind).SequenceEqual(cells.Kind.Name.AsSpan()))
        && (cells.Last < 0 ? cells.Kind.TryAddPlain(CellOf(text, first), _runs) : cells.Kind.TryAddPlain(CellOf(text, first), CellOf(text, last), _runs));

    private void AddOddLine()
    {
        OddLines.Add(_runs.Count);
        _runs.Add(default);
    }
}
