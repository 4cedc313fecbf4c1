using System.Runtime.CompilerServices;
using Ranges.Maps;
using Ranges.Sets;

namespace Ranges.Reading.Sinks;

/// <summary>Copies every row with the value that a map has for it.</summary>
/// <param name="copy">The file.</param>
/// <param name="map">The map.</param>
/// <param name="answer">Looks up one row by itself, and copies it.</param>
internal sealed class LabelSink(IRowCopy copy, RangeMap map, Action<Row, ParsedRow> answer) : CopySink(copy)
{
    public override void Accept(Row row, in ParsedRow parsed) => answer(row, parsed);

    /// <summary>Many ranges have the same value, whose text is then made once and stays in the cache.</summary>
    [MethodImpl(Runtime.Hot)]
    protected override (RunIndex, int[], string?[]) MakeIndex()
    {
        Segment[] segments = map.Tree.ToArray();
        var runs = new RunList(segments.Length);
        int[] cellOfRun = new int[segments.Length + 1];
        List<string?> cells = [Copy.CellOf(map.Default)];
        var known = new Dictionary<string, int>(StringComparer.Ordinal);
        for (int i = 0; i < segments.Length; i++)
        {
            runs.Add(Cut.Between(segments[i].Start, segments[i].End));
            string? text = segments[i].Value as string;
            if (text is not null && known.TryGetValue(text, out cellOfRun[i + 1]))
                continue;
            cellOfRun[i + 1] = cells.Count;
            if (text is not null)
                known.Add(text, cells.Count);
            cells.Add(Copy.CellOf(segments[i].Value));
        }

        return (new RunIndex(runs.Span), cellOfRun, [.. cells]);
    }
}
