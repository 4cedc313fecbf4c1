namespace Ranges.Files.Import;

/// <summary>
/// Any word passes for a label, so a row of a table passes for a list of labels, and no error would show the mistake.
/// The stems of the names do: a list has them anywhere, and a table keeps them in their columns.
/// </summary>
internal static class LabelLines
{
    public static string StemOf(string word) => new([.. word.TakeWhile(c => c != '[' && !Characters.IsDigit(c))]);

    /// <summary>Whether text is a range or list of labels with one stem, such as web01-web09 or web[01-09].</summary>
    public static bool RepeatsStem(string text) => text.Contains('[')
        || (StemOf(text) is [_, ..] stem && text.Split('-', ',', ' ').Count(part => StemOf(part) == stem) > 1);

    /// <summary>The first line that seems to have cells, among lines that are to be read whole.</summary>
    public static SampleRow? FindRow(List<SampleRow> lines, TextSample sample, Looks looks)
    {
        List<RangeKind> kinds = [.. lines.Select(line => looks.KindOf(sample.WithoutComment(line))).OfType<RangeKind>()];
        if (kinds.Count > 0 && !kinds.Exists(kind => kind is LabelKind))
            return null;
        List<string[]> words = lines.ConvertAll(line => Looks.WordsIn(sample.WithoutComment(line)));
        int row = lines.FindIndex(line => HasUnlikePhrases(sample.WithoutComment(line), looks));
        if (row < 0 && HaveColumnBesideText(words))
            row = words.FindIndex(line => line.Select(StemOf).Distinct().Count() > 1);
        return row < 0 ? null : lines[row];
    }

    /// <summary>Whether a wide gap parts labels that have no stem in common, and not after a comma.</summary>
    public static bool HasUnlikePhrases(string text, Looks looks)
    {
        var line = new AlignedLine(text);
        if (line.Phrases.Count < 2 || looks.IsPlainValue(text))
            return false;
        string[] phrases = line.Cut(line.Phrases);
        return phrases.Zip(phrases.Skip(1), AreUnlike).Any(areUnlike => areUnlike);

        static bool AreUnlike(string left, string right) =>
            left[^1] is not (',' or ';') && !Looks.WordsIn(left).Select(StemOf).Intersect(Looks.WordsIn(right).Select(StemOf)).Any();
    }

    /// <summary>Whether one stem starts or ends every line, most lines have other words too, and some of those no number.</summary>
    private static bool HaveColumnBesideText(List<string[]> lines)
    {
        lines = lines.FindAll(words => words.Length > 0);
        return lines.Count > 1 && (AreAlike(words => words[0]) || AreAlike(words => words[^1]))
            && lines.Count(words => words.Select(StemOf).Distinct().Count() > 1) * 2 >= lines.Count
            && lines.Exists(words => Array.Exists(words, word => word.All(char.IsLetter) && word != "to"));

        bool AreAlike(Func<string[], string> pick) => lines.Select(words => StemOf(pick(words))).Distinct().Count() == 1;
    }
}
