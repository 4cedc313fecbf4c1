using System.Text;

namespace Ranges.Files.Import;

/// <summary>A line as the stretches of it that are not blank.</summary>
internal sealed class AlignedLine
{
    /// <summary>What footnotes are marked with.</summary>
    public const string Marks = "*†‡§!";

    private const int TabWidth = 8;

    public AlignedLine(string text)
        : this(text.Contains('\t') ? ExpandTabs(text) : text, text.Contains('\t'))
    {
    }

    private AlignedLine(string text, bool hasTabs)
    {
        (Text, HasTabs) = (text, hasTabs);
        for (int at = 0; at < Text.Length; at++)
        {
            int start = at;
            while (!IsBlank(at))
                at++;
            if (at == start)
                continue;
            Words.Add(new Stretch(start, at));
            if (Phrases is [.., var last] && last.End == start - 1 && Text[last.End] is ' ' or '\u00A0')
                Phrases[^1] = last with { End = at };
            else
                Phrases.Add(new Stretch(start, at));
        }
    }

    /// <summary>The line with each character where it is seen: a tab is followed by the spaces that it stands for.</summary>
    public string Text { get; }

    public bool HasTabs { get; }

    public List<Stretch> Words { get; } = [];

    /// <summary>Words with single spaces between them.</summary>
    public List<Stretch> Phrases { get; } = [];

    public int Indent => Words.Count == 0 ? 0 : Words[0].Start;

    /// <summary>
    /// A cell without a footnote's mark beside its value, as in "6009 *". Only at an end is "6009*" surely no wildcard.
    /// </summary>
    public static string WithoutMarks(string cell, bool isEnd)
    {
        if (isEnd && cell is [>= '0' and <= '9', .., >= '0' and <= '9', '*'])
            return cell.TrimEnd('*');
        return cell.Contains(' ') && TextSample.WordsOf(cell).Where(word => !IsMark(word)).ToList() is [var only] ? only : cell;
    }

    /// <summary>
    /// Text from a web page is padded with no-break spaces, but one between digits groups thousands. The upright lines of
    /// a drawn box part cells as gaps do.
    /// </summary>
    public bool IsBlank(int at) => at >= Text.Length || Text[at] switch
    {
        ' ' or '\t' or '│' or '┃' or '║' => true,
        '\u00A0' => !(IsDigitAt(at - 1) && IsDigitAt(at + 1)),
        _ => false,
    };

    public string TextOf(Stretch part) => Text.Substring(part.Start, part.End - part.Start);

    public string[] Cut(IReadOnlyList<Stretch> parts)
    {
        string[] cells = new string[parts.Count];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = TextOf(parts[i]);
        return cells;
    }

    /// <summary>Whether a part is one word that starts with a digit, which is a value or else gets an error as one.</summary>
    public bool IsNumber(Stretch part) => IsDigitAt(part.Start) && Text.IndexOf(' ', part.Start, part.End - part.Start) < 0;

    /// <summary>Whether there is a word at an index, one space after the word before it.</summary>
    public bool FollowsClosely(int word) =>
        word > 0 && word < Words.Count && Words[word].Start == Words[word - 1].End + 1 && Text[Words[word - 1].End] != '\t';

    /// <summary>Whether the gap before a part is as wide as the two that stand round a blank cell.</summary>
    public bool HasDoubleGapBefore(Stretch part) => part.Start >= 4 && Enumerable.Range(part.Start - 4, 4).All(IsBlank);

    /// <summary>The line up to a place in its text.</summary>
    public AlignedLine UpTo(int end) => new(Text.Substring(0, end), HasTabs);

    /// <summary>The line without a mark at its end.</summary>
    public AlignedLine WithoutMark() => IsMark(TextOf(Words[^1])) ? UpTo(Words[^1].Start) : this;

    /// <summary>The words, with those of one list or range together, as in "80, 443" and "1 - 5".</summary>
    public List<Stretch> Tokens()
    {
        var tokens = new List<Stretch>();
        foreach (Stretch word in Words)
        {
            if (tokens.Count > 0 && ContinuesValue(tokens[^1].End, word))
                tokens[^1] = tokens[^1] with { End = word.End };
            else
                tokens.Add(word);
        }

        return tokens;
    }

    private static bool IsMark(string word) =>
        word is ['(', >= 'a' and <= 'z', ')'] || (word.Trim('(', ')', '[', ']') is [_, ..] bare && bare.All(Marks.Contains));

    private static string ExpandTabs(string text)
    {
        var seen = new StringBuilder();
        foreach (char c in text)
        {
            seen.Append(c);
            if (c == '\t')
                seen.Append(' ', (TabWidth - (seen.Length % TabWidth)) % TabWidth);
        }

        return seen.ToString();
    }

    private bool IsDigitAt(int at) => at >= 0 && at < Text.Length && Characters.IsDigit(Text[at]);

    private bool ContinuesValue(int end, Stretch word)
    {
        bool isDash = word.End - word.Start == 1 && Text[word.Start] == '-' && IsDigitAt(end - 1) && IsDigitAt(word.End + 1);
        bool followsDash = Text[end - 1] == '-' && IsDigitAt(end - 3) && IsDigitAt(word.Start);
        bool followsComma = Text[end - 1] == ',' && IsDigitAt(end - 2)
            && IsDigitAt(word.End - (Text[word.End - 1] == ',' ? 2 : 1));
        return word.Start == end + 1 && (isDash || followsDash || followsComma);
    }

    /// <summary>From a character up to, and without, another. The default is a blank cell.</summary>
    internal readonly record struct Stretch(int Start, int End)
    {
        public bool Overlaps(Stretch other) => Start < other.End && other.Start < End;

        /// <summary>Whether the two are flush left or flush right.</summary>
        public bool LinesUpWith(Stretch other) => Start == other.Start || End == other.End;
    }
}
