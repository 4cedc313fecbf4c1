namespace Ranges.Files.Import;

/// <summary>
/// Knows the text that is neither a list nor a table: markup, settings and prose. Read as either, its names would pass
/// for labels, and its lines would be skipped as titles.
/// </summary>
internal static class ForeignText
{
    public static void RefuseMarkup(List<SampleRow> lines, ImportJob job)
    {
        if (AreMost(lines, IsMarkup))
            throw Refusal(lines.Find(line => IsMarkup(line.Line))!, "markup", job);
    }

    /// <summary>For lines among which no header has been found.</summary>
    public static void RefuseSettingsAndProse(List<SampleRow> lines, ImportJob job)
    {
        if (lines.TrueForAll(line => Looks.StartsWithDigit(line.Line)))
            return;
        var looks = new Looks(job.Reader);
        if (AreMost(lines, line => IsSetting(line, looks)) && !AreNamedRanges(lines, looks))
            throw Refusal(lines.Find(line => IsSetting(line.Line, looks))!, "settings", job);
        if (AreMost(lines, IsSentence) && !HaveValuesInCells(lines, looks) && !EndInValues(lines, looks) && !AreAlike(lines, looks))
            throw Refusal(lines.Find(line => IsSentence(line.Line))!, "prose", job);
    }

    private static bool AreMost(List<SampleRow> lines, Func<string, bool> test) =>
        lines.Count(line => test(line.Line)) * 2 > lines.Count;

    private static RangeException Refusal(SampleRow line, string sort, ImportJob job) => job.Invalid(
        $"{Quote.Of(line.Line.Trim())} looks like {sort}, and not like a list or a row of a table.",
        "Pick the ranges out of each line with -Parser. If it is a list or a table after all, say so with -Format.",
        line.Number);

    private static bool IsMarkup(string line) =>
        line.AsSpan().Trim() is ['<', var next, ..] && (char.IsLetter(next) || next is '/' or '!' or '?') && line.Contains('>');

    /// <summary>A key with its value, a [section], an item of YAML, or the brace of a block.</summary>
    private static bool IsSetting(string line, Looks looks) => line.Trim() switch
    {
        ['[', var first, .., ']'] => char.IsLetter(first),
        ['-', ' ', ..] or [.., '{'] or ['}', ..] => true,
        _ => Split(line) is not null && !looks.IsPlainValue(line),
    };

    /// <summary>The two sides of "key = value" or "key: value".</summary>
    private static (string Key, char Sign, string Value)? Split(string line)
    {
        line = line.Trim();
        int at = line.IndexOfAny(['=', ':', ',', ';', '|']);
        if (at < 1 || !(char.IsLetter(line[0]) || line[0] is '_' or '$'))
            return null;
        string key = line.Substring(0, at).TrimEnd(), value = line.Substring(at + 1);
        bool isSign = line[at] == '=' || (line[at] == ':' && value is [] or [' ' or '\t', ..]);
        bool isKey = !TextSample.IsPadded(key) && !key.Split(' ').Any(Looks.StartsWithDigit);
        return isSign && isKey ? (key, line[at], value.Trim()) : null;
    }

    /// <summary>
    /// Lines such as "ann: 100-199" are a table of names and ranges, unless the names are those of a start and an end.
    /// </summary>
    private static bool AreNamedRanges(List<SampleRow> lines, Looks looks)
    {
        var pairs = lines.Select(line => Split(line.Line) ?? ("", ' ', "")).ToList();
        RangeKind? kind = looks.KindOf(pairs[0].Value);
        bool areValues = kind is not (null or LabelKind)
            && pairs.TrueForAll(pair => looks.IsOf(Comments.Plain.Strip(pair.Value.AsSpan()).ToString(), kind));
        bool areSpaced = pairs[0].Sign == ':'
            || (lines[0].Line.Contains(" = ") && pairs.Exists(pair => !looks.IsMember(pair.Value)));
        return areValues && areSpaced && !ColumnFinder.Recognizes([.. pairs.Select(pair => pair.Key)], ColumnChoice.None);
    }

    private static bool IsSentence(string line)
    {
        line = line.Trim();
        var text = new AlignedLine(line);
        bool hasCells = text.Phrases.Count > 1
            || line.Where((c, at) => c is ',' or ';' or '|' && at + 1 < line.Length && line[at + 1] != ' ').Any();
        int plain = text.Cut(text.Words).Count(word => char.IsLetter(word[0]) && !word.Any(Characters.IsDigit));
        return !hasCells && line.Length > 0 && char.IsLetter(line[0])
            && (plain >= 3 || (plain >= 2 && line[^1] is '.' or '!' or '?'));
    }

    /// <summary>Whether half of the lines have a value with nothing else between two delimiters, spaced as they may be.</summary>
    private static bool HaveValuesInCells(List<SampleRow> lines, Looks looks) =>
        lines.Count(line => line.Line.Split(',', ';', '|').Any(cell => IsWholeValue(cell.Trim(' ', '"'), looks))) * 2 >= lines.Count;

    /// <summary>Words with a number among them pass for a list of labels, so only one word counts as a label.</summary>
    private static bool IsWholeValue(string cell, Looks looks) => cell.Contains(' ') ? looks.IsPlainValue(cell) : looks.KindOf(cell) is not null;

    /// <summary>Whether each line is a name of any length and then its range.</summary>
    private static bool EndInValues(List<SampleRow> lines, Looks looks) =>
        AreMost(lines, line => looks.IsPlainValue(TextSample.WordsOf(line)[^1]));

    /// <summary>Whether most lines have their first value after the same number of words, as the lines of a log have.</summary>
    private static bool AreAlike(List<SampleRow> lines, Looks looks)
    {
        List<int> places = [.. lines.Where(line => line.Line.TrimEnd() is not [.., '.' or '!' or '?'])
            .Select(line => AlignedShape.NameLength(new AlignedLine(line.Line), looks))];
        return places.Where(place => place >= 0).GroupBy(place => place).Any(
            same => same.Count() * 2 >= lines.Count && (same.Count() > 1 || same.Key < 3));
    }
}
