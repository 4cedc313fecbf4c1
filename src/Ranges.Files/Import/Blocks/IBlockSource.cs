namespace Ranges.Files.Import.Blocks;

/// <summary>A source of one row a line, which takes its plain lines in bulk and the others in its ordinary way.</summary>
internal interface IBlockSource
{
    /// <summary>Null until the reader knows how plain rows are read, and where it reads none.</summary>
    PlainCells? PlainCells { get; }

    bool TakesPlainRows { get; }

    /// <summary>Passes on the next rows, which are plain. Returns how many of them were taken.</summary>
    int Read(ReadOnlySpan<Run> runs, char[] text, ReadOnlySpan<int> starts);

    /// <summary>Reads the next rows the ordinary way.</summary>
    void ReadRows(JoinedText text, int bufferSize);
}
