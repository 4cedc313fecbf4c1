namespace Ranges.Files.Import;

/// <summary>What a piece of text looks like to the reader that a file is for. All judgements of layout rest on these.</summary>
internal sealed class Looks(IRowReader reader)
{
    private static readonly char[] s_separators = [' ', '\t', '\u00A0', ',', ';', '|', '='];

    public static bool StartsWithDigit(string text) => text.Length > 0 && Characters.IsDigit(text[0]);

    /// <summary>The words of a line, however it may be meant to be cut, without the punctuation round them.</summary>
    public static string[] WordsIn(string line) =>
        [.. line.Split(s_separators).Select(word => word.Trim('"', '(', ')').TrimEnd('.', ':')).Where(word => word.Length > 0)];

    public RangeKind? KindOf(string text) => text.Length == 0 ? null : reader.KindOf(text);

    /// <summary>Text that starts with a digit counts even if it is damaged, so that it gets its error.</summary>
    public bool IsValue(string text) => StartsWithDigit(text) || KindOf(text) is not null;

    /// <summary>Whether text is a value of a kind other than Label, as which many a name would pass.</summary>
    public bool IsPlainValue(string text) => KindOf(text) is not (null or LabelKind);

    /// <summary>
    /// Whether a cell only looks like a label, as IPv4 does above addresses, and is the name of the values below it.
    /// </summary>
    public bool NamesValues(string cell, IEnumerable<string> below) =>
        KindOf(cell) is LabelKind && !StartsWithDigit(cell)
            && below.Select(KindOf).FirstOrDefault(kind => kind is not null) is not (null or LabelKind);

    /// <summary>Whether text is one value, and no range or list.</summary>
    public bool IsMember(string text) => MemberOf(text) is not null;

    /// <summary>Whether other text is a value with the stem of a label.</summary>
    public bool HaveOneStem(string label, string other) => LabelLines.StemOf(label) == LabelLines.StemOf(other) && IsValue(other);

    /// <summary>Whether two texts could be a start and an end.</summary>
    public bool AreEnds(string start, string end)
    {
        if (KindOf(start) is not { } kind || KindOf(end) is not { } other)
            return false;
        if (MemberOf(start) is not { } first || MemberOf(end) is not { } last)
            return kind.IsTemporal;
        return first.Series.Equals(last.Series)
            ? first.Start <= last.End
            : kind == other || (kind.IsTemporal && other.IsTemporal);
    }

    /// <summary>
    /// Whether a line holds a range, or two values side by side. One number alone is as often a year or a count.
    /// </summary>
    public bool HoldsRange(string line, RangeKind? kind = null) =>
        WordsIn(line) is var words && words.Where((word, at) => IsOf(word, kind) && (!IsMember(word) || (at > 0 && IsOf(words[at - 1], KindOf(word))))).Any();

    /// <summary>The cells that words need, if text that runs on is one cell and values that run on are at most so many.</summary>
    public int FewestCells(string[] words, int valueCells)
    {
        int cells = 0, values = 0;
        for (int at = 0; at < words.Length; at++)
        {
            bool isValue = IsValue(words[at]) && (at > 0 || StartsWithDigit(words[at]));
            bool startsCell = isValue ? values < valueCells : at == 0 || values > 0;
            (cells, values) = (cells + (startsCell ? 1 : 0), isValue ? values + 1 : 0);
        }

        return cells;
    }

    /// <summary>Whether text is a value of a kind, or of any where the kind is not known.</summary>
    public bool IsOf(string text, RangeKind? kind) => KindOf(text) is { } found && (kind is null || found == kind);

    private Run? MemberOf(string text)
    {
        var state = new ParseState(TextOptions.Default) { IsSurveying = true, IsOneValue = true };
        return KindOf(text) is { } kind && kind.TryParse(text.AsSpan().Trim(), state, out Run value) && (value.Start == value.End || kind.IsTemporal)
            ? value
            : null;
    }
}
