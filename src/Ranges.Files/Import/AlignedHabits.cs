using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>How the first rows of an aligned table are written. That settles what one row alone would leave open.</summary>
internal sealed class AlignedHabits
{
    /// <summary>How far from their column the ranges are looked for.</summary>
    private const int MostWords = 8;

    private readonly int _width;
    private readonly int _indent;
    private readonly int _first;
    private readonly Looks _looks;

    /// <summary>Whether every row has one word for each column.</summary>
    private readonly bool _areFull;

    /// <summary>Where the ranges stand in the rows in which they cannot be part of a name.</summary>
    private readonly List<Stretch> _places = [];

    private readonly HashSet<string> _names;
    private readonly HashSet<string> _laterStems = [];

    public AlignedHabits(AlignedShape shape, RangeColumns? ranges, List<AlignedLine> sample, Looks looks)
    {
        (_width, _indent, _first, _looks) = (shape.Width, shape.Indent, ranges?.First ?? 0, looks);
        StartWithNames = ranges?.First != 0
            && sample.Exists(line => line.Indent == shape.Indent && !looks.IsPlainValue(line.TextOf(line.Words[0])));

        // One phrase at the margin, such as a footer, says nothing either way.
        List<AlignedLine> padded = sample.FindAll(line => line.Phrases.Count > 1 || line.Indent > shape.Indent);
        MostLineUp = shape.Grid is { } grid
            && (grid.ShowsReach || padded.Count(line => grid.Cut(line) is not null) * 2 >= padded.Count);
        MostPhrases = sample.Select(line => line.Phrases.Count).DefaultIfEmpty().Max();
        _names = [.. padded.Where(line => line.Indent == shape.Indent).Select(line => line.TextOf(line.Phrases[0]))];
        if (ranges is null)
            return;

        List<string[]> full = [.. sample.Select(CutIfFull).OfType<string[]>()];
        HasRivalColumn = full.Exists(cells => looks.KindOf(cells[ranges.Start]) is { } kind
            && cells.Skip(ranges.Last + 1).Count(cell => looks.IsOf(cell, kind)) >= ranges.All.Length);
        HoldPlainValues = full.Count(cells => looks.IsPlainValue(cells[ranges.Start])) * 2 > full.Count;
        HoldLabels = !HoldPlainValues
            && sample.Exists(line => line.Cut(line.Tokens()).Skip(_first).Any(word => looks.KindOf(word) is LabelKind));
        _areFull = sample.TrueForAll(line => line.Words.Count == _width);
        AreRegular = _areFull && sample.TrueForAll(line => IsValueAt(line, _first));
        MayBePhrases = AreRegular
            && sample.TrueForAll(line => line.Phrases.Count > 1 && (FollowsName(line) || StartsList(line)));
        _places = [.. sample.Where(line => line.Words.Count > _first && !FollowsName(line)).Select(line => line.Words[_first])];

        if (HoldLabels)
            _laterStems = [.. sample.SelectMany(line => line.Cut(line.Words).Skip(1)).Where(looks.IsValue).Select(LabelLines.StemOf)];
        Kind = FindKind(shape.IsPadded && padded.Count * 2 >= sample.Count ? padded : sample);

        var cutter = new LooseCutter(_width, ranges, looks);
        PartAtSpaces = shape.HasCloseNames
            || sample.Exists(line => line.Indent == shape.Indent && shape.Grid?.Cut(line) is null && NeedsWords(line));

        bool NeedsWords(AlignedLine line) => cutter.Cut(line, line.Phrases, false) is null && cutter.Cut(line, line.Tokens(), false) is not null;

        bool StartsList(AlignedLine line) => !ranges.IsPair && line.FollowsClosely(_first + 1) && IsValueAt(line, _first + 1);
    }

    /// <summary>Whether rows start with names, which are flush left, so that an indent stands for a blank one.</summary>
    public bool StartWithNames { get; }

    public bool MostLineUp { get; }

    /// <summary>Whether every row has one word for each column, and a value where the ranges stand.</summary>
    public bool AreRegular { get; }

    /// <summary>The kind of the ranges, if the rows leave no doubt of it.</summary>
    public RangeKind? Kind { get; }

    /// <summary>Whether cells right of the ranges could pass for them.</summary>
    public bool HasRivalColumn { get; }

    /// <summary>The most phrases that a row has.</summary>
    public int MostPhrases { get; }

    /// <summary>Whether the ranges are of a kind other than Label.</summary>
    public bool HoldPlainValues { get; }

    /// <summary>Whether the ranges are labels, as which a wrong word would be read without an error.</summary>
    public bool HoldLabels { get; }

    /// <summary>Whether every row has wide gaps, but none between its range and a word that could be of the same cell.</summary>
    public bool MayBePhrases { get; }

    /// <summary>Whether a single space is seen to part cells.</summary>
    public bool PartAtSpaces { get; }

    /// <summary>Whether a row and all those of the sample have one word for each column.</summary>
    public bool AreFull(AlignedLine line) => _areFull && line.Words.Count == _width;

    /// <summary>
    /// Whether a row has a word for each column as all others do, and not by chance, as "Team 7" would give it.
    /// </summary>
    public bool IsRegular(AlignedLine line)
    {
        bool isFull = AreRegular && AreFull(line) && IsValueAt(line, _first);
        return isFull && (MayBePhrases || line.Phrases.Count == 1 || !FollowsName(line) || IsInPlace(line));
    }

    /// <summary>Whether the word where the ranges stand is one space after a name, as in "Team 7".</summary>
    public bool FollowsName(AlignedLine line) =>
        line.FollowsClosely(_first) && char.IsLetter(line.Text[line.Words[_first - 1].End - 1]);

    /// <summary>Whether that word lines up with the ranges of most other rows.</summary>
    public bool IsInPlace(AlignedLine line) => _places.Count(line.Words[_first].LinesUpWith) * 2 > _places.Count;

    /// <summary>Whether a part lines up with the ranges of most rows, and of more than chance would give.</summary>
    public bool IsInColumn(Stretch part) => _places.Count(part.LinesUpWith) * 2 > Math.Max(_places.Count, 4);

    /// <summary>Whether text is the first cell of another row, in which a wide gap shows where it ends.</summary>
    public bool IsKnownName(string text) => _names.Contains(text);

    /// <summary>Whether a word has the stem of labels that stand after the start of a row.</summary>
    public bool IsStemOfRanges(string word) => _laterStems.Contains(LabelLines.StemOf(word));

    /// <summary>
    /// The one kind that every row with values has, from the ranges' column on. If that column shows any kind, it must
    /// show this one in some row.
    /// </summary>
    private RangeKind? FindKind(List<AlignedLine> sample)
    {
        List<RangeKind?[]> rows = [.. sample.Where(line => !Summaries.IsSummary(line.Text)).Select(KindsIn)
            .Where(kinds => Array.Exists(kinds, kind => kind is not null))];
        List<RangeKind?> inPlace = [.. rows.Select(kinds => kinds[0]).Where(kind => kind is not null)];
        List<RangeKind> common = [.. rows.Take(1).SelectMany(kinds => kinds).OfType<RangeKind>().Distinct()
            .Where(kind => (inPlace.Count == 0 || inPlace.Contains(kind)) && rows.TrueForAll(kinds => kinds.Contains(kind)))];
        return common is [var only] ? only : null;

        // An indent may stand for a blank cell.
        RangeKind?[] KindsIn(AlignedLine line)
        {
            List<Stretch> parts = line.Phrases.Count >= _width ? line.Phrases : line.Words;
            int from = line.Indent > _indent && line.Phrases.Count < _width ? Math.Max(_first - 1, 0) : _first;
            return [.. line.Cut([.. parts.Skip(from).Take(MostWords)]).Select(_looks.KindOf)];
        }
    }

    private bool IsValueAt(AlignedLine line, int word) =>
        line.IsNumber(line.Words[word]) || _looks.IsValue(line.TextOf(line.Words[word]));

    private string[]? CutIfFull(AlignedLine line) =>
        line.Phrases.Count == _width ? line.Cut(line.Phrases) : line.Words.Count == _width ? line.Cut(line.Words) : null;
}
