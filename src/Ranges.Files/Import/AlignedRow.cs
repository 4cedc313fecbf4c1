using System.Runtime.CompilerServices;
using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>A usual row of an aligned table, with its cells still in its line. It is reused for each.</summary>
internal sealed class AlignedRow(RowLayout layout, AlignedScanner scanner) : TableRow(layout)
{
    public TextBuffer Line { get; } = new(256);

    public override object Source => Keep().Source!;

    /// <summary>Makes the cells of a row again that was packed as its line alone.</summary>
    public static object?[] Resplit(string line, AlignedScanner scanner)
    {
        lock (scanner)
            return scanner.TryCut(line.AsSpan()) ? CellsOf(line, scanner.Cells) : [];
    }

    public override Row Keep()
    {
        string line = Line.ToString();
        return new CellRow(Layout, CellsOf(line, scanner.Cells), line, Number);
    }

    public override ReadOnlySpan<char> Pack(TextBuffer into) => RowLayout.PackLine(Number, Line.Span, into);

    [MethodImpl(Runtime.Hot)]
    protected override bool TryGetStored(Column column, out Cell cell)
    {
        bool found = column.Index < scanner.Cells.Length;
        Stretch place = found ? scanner.Cells[column.Index] : default;
        cell = new Cell(Line.Span.Slice(place.Start, place.End - place.Start));
        return found;
    }

    private static object?[] CellsOf(string line, Stretch[] places)
    {
        object?[] cells = new object?[places.Length];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = line.Substring(places[i].Start, places[i].End - places[i].Start);
        return cells;
    }
}
