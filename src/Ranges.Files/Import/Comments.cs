using System.Runtime.CompilerServices;

namespace Ranges.Files.Import;

/// <summary>
/// How a file marks its comments: with # always, and with ; or // where its first lines show that they are used so.
/// </summary>
/// <param name="Mark">The further mark, if any.</param>
/// <param name="IsStrict">Whether the file is called CSV, in which a # in a cell of text is part of the text.</param>
internal sealed record Comments(string? Mark, bool IsStrict)
{
    public static Comments Plain { get; } = new(null, false);

    /// <summary>With #, the character that a comment may start with.</summary>
    public char Sign { get; } = Mark?[0] ?? '#';

    public static Comments In(string sample, bool isStrict, ImportJob job) => new(
        sample.Contains(';') && IsMark(";", sample, job) ? ";" : sample.Contains("// ") && IsMark("//", sample, job) ? "//" : null,
        isStrict);

    /// <summary>Whether a whole line is a comment.</summary>
    public bool Fill(ReadOnlySpan<char> line) =>
        Lines.IsComment(line) || (Mark is not null && line.TrimStart().StartsWith(Mark.AsSpan()));

    /// <summary>Where a comment starts after other text and outside quotes, or else the length of the line.</summary>
    public int StartIn(ReadOnlySpan<char> line)
    {
        bool isQuoted = false;
        for (int at = 0; at < line.Length; at++)
        {
            isQuoted ^= line[at] == '"';
            bool isHash = line[at] == '#' && at > 0 && char.IsWhiteSpace(line[at - 1]) && Lines.IsComment(line.Slice(at));
            if (!isQuoted && (isHash || (Mark is not null && IsAt(line, at, Mark))))
                return at;
        }

        return line.Length;
    }

    /// <summary>
    /// Drops a comment at the end of a line of list text, and the byte-order mark of a file that was joined on.
    /// </summary>
    [MethodImpl(Runtime.Inline)]
    public ReadOnlySpan<char> Strip(ReadOnlySpan<char> line)
    {
        line = line is ['\uFEFF', ..] ? line.Slice(1) : line;
        return line.IndexOfAny('#', Sign) < 0 ? line : line.Slice(0, StartIn(line));
    }

    /// <summary>The text with each comment of the further mark made one of #, or blank, and of the same length.</summary>
    public string Mask(string text) => Mark is null ? text : string.Join("\n", text.Split('\n').Select(line =>
    {
        int at = IndexOf(Mark, line);
        if (at < 0)
            return line;
        string kept = line.Substring(0, at), masked = kept + "#".PadRight(Mark.Length) + line.Substring(at + Mark.Length);
        return kept.Trim().Length == 0 && Lines.IsComment(masked.AsSpan()) ? masked : kept.PadRight(line.Length);
    }));

    /// <summary>The slashes of an address such as https://example.org or //server/share start no comment.</summary>
    private static bool IsAt(ReadOnlySpan<char> line, int at, string mark) =>
        line.Slice(at).StartsWith(mark.AsSpan()) && (mark == ";" || at == 0 || char.IsWhiteSpace(line[at - 1]));

    private static int IndexOf(string mark, string line)
    {
        int at = line.IndexOf(mark, StringComparison.Ordinal);
        while (at >= 0 && !IsAt(line.AsSpan(), at, mark))
            at = line.IndexOf(mark, at + 1, StringComparison.Ordinal);
        return at;
    }

    /// <summary>Whether what follows a semicolon at the start of a line is the rest of a row with a blank first cell.</summary>
    private static bool HasValueBetweenMarks(string text, Looks looks) =>
        text.Split(';') is var cells && cells.Take(cells.Length - 1).Any(cell => cell is [> ' ', ..] && looks.IsPlainValue(cell));

    /// <summary>
    /// A mark starts comments if some line does without it or starts with it, and if it never stands between two values or
    /// after a name, as a delimiter would.
    /// </summary>
    private static bool IsMark(string mark, string sample, ImportJob job)
    {
        if (job.Options.Delimiter == mark[0])
            return false;
        var looks = new Looks(job.Reader);
        bool needsCells = job.Reader.Choice.All.Any(column => column?.Number > 1);
        bool hasNumbers = job.Reader.Choice.All.Any(column => column?.Number is not null);
        bool fillsLine = false, endsLine = false, isLacking = false, isLoose = true;
        foreach (string line in sample.Split('\n').Where(line => !Lines.IsNoise(line.AsSpan())).Take(10 * SampleRow.MostRows))
        {
            int at = IndexOf(mark, line);
            isLacking |= at < 0;
            if (at < 0)
                continue;
            string before = line.Substring(0, at), after = line.Substring(at + mark.Length);
            if (before.Trim().Length == 0)
            {
                if (mark == "//" ? after is [> ' ' and not '/', ..] : HasValueBetweenMarks(after, looks))
                    return false;
                fillsLine |= at == 0 && after.Any(char.IsLetter) && !looks.IsValue(after.Trim())
                    && !after.TrimStart(mark[0]).Contains(mark);
                continue;
            }

            List<RangeKind> kinds = [.. Looks.WordsIn(before).Select(looks.KindOf).OfType<RangeKind>()];
            bool partsCells = kinds.Count == 0 || after.Split(mark[0]).Any(cell => kinds.Contains(looks.KindOf(cell)!));
            bool endsFirstCell = hasNumbers && (!char.IsWhiteSpace(before[at - 1]) || looks.KindOf(before) is not null);
            if (partsCells || ((needsCells || endsFirstCell) && mark == ";"))
                return false;
            endsLine = true;
            isLoose &= char.IsWhiteSpace(before[at - 1]) && !Looks.StartsWithDigit(after.Trim())
                && (mark != ";" || !kinds.Exists(kind => kind is LabelKind));
        }

        return fillsLine || (endsLine && isLoose && (isLacking || mark != ";"));
    }
}
