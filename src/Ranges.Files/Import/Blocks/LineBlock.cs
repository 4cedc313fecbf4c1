using System.Runtime.CompilerServices;

namespace Ranges.Files.Import.Blocks;

/// <summary>
/// Whole lines of list text or of a table with a delimiter, which any thread can cut into cells and, where they are plain, parse.
/// </summary>
internal sealed class LineBlock(UsualRows usual)
{
    public const int Capacity = 1 << 16;

    private readonly RunList _runs = new(1 << 11);

    /// <summary>Where the line before the present one ends, and then where each cell of this one does.</summary>
    private readonly int[] _ends = new int[usual.Width + 2];
    private int[] _starts = new int[1 << 12];

    /// <summary>What has been seen in a line besides its delimiters.</summary>
    [Flags]
    private enum Marks
    {
        None = 0,
        Quote = 1,
        OpenQuote = 2,
        SpacedQuote = 4,
        StrayQuote = 8,
        Sign = 16,
    }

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
        var (delimiter, ends) = (usual.Delimiter, _ends);
        int cell = 0;
        Marks seen = Marks.None;
        ends[0] = -1;
        for (int offset = 0; offset < text.Length; offset += 32)
        {
            for (uint marks = Runtime.Find(text.Slice(offset), delimiter, '\n', '"', '#'); marks != 0; marks &= marks - 1)
            {
                int at = offset + Runtime.LowestBit(marks);
                char mark = text[at];
                if (mark is '"' or '#' || (seen & Marks.OpenQuote) != 0)
                {
                    seen = Note(seen, text, at, cellStart: ends[cell] + 1);
                    if ((seen & Marks.StrayQuote) != 0)
                        return;
                    continue;
                }

                // A line with too many cells keeps writing to the last place, and so still has too many.
                cell = Math.Min(cell + 1, ends.Length - 1);
                ends[cell] = at;
                if (mark != '\n')
                    continue;
                EndLine(cell == usual.Width ? cells : null, text, at, seen);
                (ends[0], cell, seen) = (at, 0, Marks.None);
            }
        }
    }

    /// <summary>A quote must open a cell, close one, or be one of a pair inside, and a line must not end within quotes.</summary>
    [MethodImpl(Runtime.Inline)]
    private Marks Note(Marks seen, ReadOnlySpan<char> text, int at, int cellStart)
    {
        if (text[at] != '"')
            return seen | (text[at] == '#' ? Marks.Sign : text[at] == '\n' ? Marks.StrayQuote : Marks.None);
        bool isInPlace = (seen & Marks.OpenQuote) != 0
            ? text[at + 1] == usual.Delimiter || text[at + 1] is '"' or '\n' or '\r'
            : at == cellStart || text[at - 1] == '"';
        Marks spacing = at > 0 && text[at - 1] == ' ' ? Marks.SpacedQuote : Marks.None;
        return (seen ^ Marks.OpenQuote) | Marks.Quote | spacing | (isInPlace ? Marks.None : Marks.StrayQuote);
    }

    [MethodImpl(Runtime.Inline)]
    private void EndLine(PlainCells? cells, ReadOnlySpan<char> text, int lineEnd, Marks seen)
    {
        int count = _runs.Count;
        if (cells is null || !TryParse(cells, text, lineEnd, seen))
            AddOddLine();
        if (count + 1 == _starts.Length)
            Array.Resize(ref _starts, 2 * _starts.Length);
        _starts[count + 1] = lineEnd + 1;
    }

    [MethodImpl(Runtime.Inline)]
    private bool TryParse(PlainCells cells, ReadOnlySpan<char> text, int lineEnd, Marks seen)
    {
        int start = _ends[0] + 1, end = lineEnd - Runtime.Bit(lineEnd > start && text[lineEnd - 1] == '\r');
        _ends[usual.Width] = end;
        if (end == start || (seen & (cells.AllowsQuotes ? Marks.SpacedQuote : Marks.Quote)) != 0)
            return false;
        if (!usual.IsUsual(text.Slice(start, end - start), CellAt(text, 0), hasSign: (seen & Marks.Sign) != 0))
            return false;
        if (cells.KindCell >= 0 && !CellAt(text, cells.KindCell).SequenceEqual(cells.Kind.Name.AsSpan()))
            return false;
        return cells.Last < 0
            ? cells.Kind.TryAddPlain(CellAt(text, cells.First), _runs)
            : cells.Kind.TryAddPlain(CellAt(text, cells.First), CellAt(text, cells.Last), _runs);
    }

    [MethodImpl(Runtime.Inline)]
    private ReadOnlySpan<char> CellAt(ReadOnlySpan<char> text, int index)
    {
        int from = _ends[index] + 1, length = _ends[index + 1] - from;
        return text[from] == '"' ? text.Slice(from + 1, length - 2) : text.Slice(from, length);
    }

    private void AddOddLine()
    {
        OddLines.Add(_runs.Count);
        _runs.Add(default);
    }
}
