using System.Runtime.CompilerServices;
using Ranges.Lists;

namespace Ranges.Reading;

/// <summary>
/// Rows of a file that follow each other, and that each hold one range in its kind's commonest spelling. No check could
/// say anything of such rows, so they are read many at a time, on any thread, with no object for each.
/// </summary>
/// <param name="runs">One for each row.</param>
/// <param name="text">Holds their lines.</param>
/// <param name="starts">Where each line starts, and where the one after the last does.</param>
/// <param name="firstNumber">The number of the first row in its file.</param>
/// <param name="layout">The same for all rows of one file.</param>
internal readonly ref struct PlainRows(
    ReadOnlySpan<Run> runs, char[] text, ReadOnlySpan<int> starts, long firstNumber, IRowUnpacker layout)
{
    public ReadOnlySpan<Run> Runs { get; } = runs;

    public char[] Text => text;

    public ReadOnlySpan<int> Starts { get; } = starts;

    public long FirstNumber => firstNumber;

    public IRowUnpacker Layout => layout;

    /// <summary>A row as it was written, without its line end.</summary>
    [MethodImpl(Runtime.Inline)]
    public ReadOnlySpan<char> LineAt(int index)
    {
        int start = Starts[index], end = Starts[index + 1] - 1;
        return new ReadOnlySpan<char>(text, start, end - start - Runtime.Bit(text[end - 1] == '\r'));
    }
}
