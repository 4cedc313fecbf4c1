namespace Ranges.Files.Import;

/// <summary>A line as the stretches of it that are not blank.</summary>
internal sealed class AlignedLine
{
    public AlignedLine(string text)
    {
        Text = text;
        for (int at = 0; at < text.Length; at++)
        {
            int start = at;
            while (at < text.Length && !IsBlank(at))
                at++;
            if (at == start)
                continue;
            Words.Add(new Stretch(start, at));
            if (Phrases.Count > 0 && Phrases[Phrases.Count - 1] is var last && last.End == start - 1 && text[last.End] != '\t')
                Phrases[Phrases.Count - 1] = last with { End = at };
            else
                Phrases.Add(new Stretch(start, at));
        }
    }

    public string Text { get; }

    public List<Stretch> Words { get; } = [];

    /// <summary>Words with single spaces between them.</summary>
    public List<Stretch> Phrases { get; } = [];

    /// <summary>Text from a web page is padded with no-break spaces, but one between digits groups thousands.</summary>
    public bool IsBlank(int at) => at >= Text.Length || Text[at] is ' ' or '\t'
        || (Text[at] == '\u00A0' && !(at > 0 && at + 1 < Text.Length && Characters.IsDigit(Text[at - 1]) && Characters.IsDigit(Text[at + 1])));

    public string[] Cut(IEnumerable<Stretch> cells) => [.. cells.Select(cell => Text.Substring(cell.Start, cell.End - cell.Start))];

    /// <summary>From a character up to, and without, another. The default is a blank cell.</summary>
    internal readonly record struct Stretch(int Start, int End)
    {
        public bool Overlaps(Stretch other) => Start < other.End && other.Start < End;

        /// <summary>Whether the two are flush left or flush right.</summary>
        public bool LinesUpWith(Stretch other) => Start == other.Start || End == other.End;
    }
}
