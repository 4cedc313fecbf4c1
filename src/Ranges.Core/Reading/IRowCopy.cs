using Ranges.Lists;

namespace Ranges.Reading;

/// <summary>
/// A file that takes rows of the input as they are, perhaps with one more cell, and replaces the old one only on
/// commit.
/// </summary>
internal interface IRowCopy : IDisposable
{
    /// <summary>Whether it has been shown any row, wanted or not.</summary>
    bool HasRows { get; }

    /// <summary>Shows a row that is not wanted, so that a file with no rows still gets its header.</summary>
    void Pass(Row row);

    void Write(Row row, object? added);

    /// <summary>Whether the lines of a file can be copied as they are. The first file to be shown gives the header.</summary>
    bool TakesLinesOf(IRowUnpacker layout);

    /// <summary>An added value as it is written after a line.</summary>
    string CellOf(object? added);

    /// <summary>Copies the lines for which there is a cell, each with that after it.</summary>
    /// <param name="rows">Rows of a layout whose lines are taken.</param>
    /// <param name="choices">For as many of the first rows as are meant, the index of a cell.</param>
    /// <param name="cells">Results of <see cref="CellOf"/>; null for a row that is left out.</param>
    void WriteLines(in PlainRows rows, ReadOnlySpan<int> choices, string?[] cells);

    void Commit();
}
