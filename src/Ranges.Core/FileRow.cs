namespace Ranges;

/// <summary>A row of a file. It prints as the original line; PowerShell sees its cells as properties.</summary>
public sealed class FileRow
{
    private readonly string _line;

    internal FileRow(IReadOnlyList<string> names, object?[] cells, string line, string file, long number) =>
        (Names, Cells, _line, File, Number) = (names, cells, line, file, number);

    internal IReadOnlyList<string> Names { get; }

    /// <summary>One for each name.</summary>
    internal object?[] Cells { get; }

    internal string File { get; }

    internal long Number { get; }

    public override string ToString() => _line;
}
