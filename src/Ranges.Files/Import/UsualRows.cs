using System.Runtime.CompilerServices;

namespace Ranges.Files.Import;

/// <summary>
/// Tells at little cost the lines of a table with a delimiter that are rows and nothing else. Any thread may ask.
/// </summary>
internal sealed class UsualRows
{
    private readonly Comments _comments;
    private readonly string _header;
    private readonly char _headerStart;

    public UsualRows(TableHead head, char delimiter)
    {
        (Delimiter, Width, _comments) = (delimiter, head.Names.Count, head.Comments);
        _header = head.IsHeader ? head.First.Cells[0] : "";
        _headerStart = _header.Length > 0 ? (char)(_header[0] | 0x20) : head.IsHeader ? (char)(delimiter | 0x20) : '\0';
    }

    /// <summary>For list text, whose lines are one cell each.</summary>
    public UsualRows(Comments comments) => (Delimiter, Width, _comments, _header) = ('\n', 1, comments, "");

    public char Delimiter { get; }

    public int Width { get; }

    /// <summary>False for a line that may be a header, a footer, a sum or noise, or that may end in a comment.</summary>
    /// <param name="line">A line of the usual width that is not empty.</param>
    /// <param name="firstCell">Its first cell, without quotes.</param>
    /// <param name="hasSign">Whether it has a character that a comment starts with.</param>
    [MethodImpl(Runtime.Inline)]
    public bool IsUsual(ReadOnlySpan<char> line, ReadOnlySpan<char> firstCell, bool hasSign)
    {
        char first = line[0] == '"' && line.Length > 1 ? line[1] : line[0];
        bool mayBeOther = hasSign || Width == 1 || line[line.Length - 1] == Delimiter || (first | 0x20) == _headerStart
            || Lines.MayBeTotal(first);
        return !Lines.MayBeNoise(first) && !(mayBeOther && IsOther(line, firstCell, hasSign));
    }

    [MethodImpl(Runtime.Hot)]
    private bool IsOther(ReadOnlySpan<char> line, ReadOnlySpan<char> firstCell, bool hasSign) =>
        (_headerStart != '\0' && Characters.Is(firstCell.Trim(), _header))
        || (firstCell.Length > 0 && Lines.MayBeTotal(firstCell[0]) && Lines.IsTotal(firstCell))
        || (hasSign && _comments.StartIn(line) < line.Length)
        || IsOneText(line);

    /// <summary>Whether only the first cell is filled, and with several words.</summary>
    private bool IsOneText(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> text = line.TrimEnd(Delimiter);
        return line.Length - text.Length >= Width - 1 && text is [.., not (>= '0' and <= '9')] or [> '9', ..]
            && text.IndexOf(' ') >= 0;
    }
}
