namespace Ranges.Files.Import;

/// <summary>The lines that hold no data, in any text file.</summary>
internal static class Lines
{
    /// <summary>Starts the line by which exported text names its kind.</summary>
    public const string KindMark = "# Kind: ";

    private static readonly string[] s_spreadsheetErrors = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];

    /// <summary>Blank lines, comments, and the rules and fences that tools draw round tables.</summary>
    public static bool IsNoise(ReadOnlySpan<char> line) => IsComment(line) || line.Trim().IsEmpty || IsRule(line) || line.StartsWith("```".AsSpan());

    /// <summary>Whether a line's first character leaves it possible that the line is noise.</summary>
    public static bool MayBeNoise(char first) => first is <= ' ' or '#' or '-' or '=' or '+' or '|' or '`' or > '~';

    /// <summary>A # starts a comment, unless it starts a label such as #998, or is what a spreadsheet shows for a lost value.</summary>
    public static bool IsComment(ReadOnlySpan<char> line)
    {
        line = line.TrimStart();
        if (line is not ['#', ..] || (line.Length > 1 && (Characters.IsDigit(line[1]) || line[1] == '[')))
            return false;
        foreach (string error in s_spreadsheetErrors)
        {
            if (line.StartsWith(error.AsSpan()))
                return false;
        }

        return true;
    }

    public static bool IsRule(ReadOnlySpan<char> line) =>
        (line.IndexOf("--".AsSpan()) >= 0 || line.IndexOf("==".AsSpan()) >= 0) && line.Trim("-=+|: \t".AsSpan()).IsEmpty;
}
