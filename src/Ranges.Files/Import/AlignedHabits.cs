using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>How the first rows of an aligned table are written. That settles what one row alone would leave open.</summary>
internal sealed class AlignedHabits
{
    private readonly int _width;
    private readonly int _first;
    private readonly Looks _looks;

    /// <summary>Whether every row has one word for each column.</summary>
    private readonly bool _areFull;

    /// <summary>Whether every row also has a value where the ranges stand.</summary>
    private readonly bool _areRegular;

    /// <summary>Where the ranges stand in the rows in which they cannot be part of a name.</summary>
    private readonly List<Stretch> _places = [];

    public AlignedHabits(AlignedShape shape, RangeColumns? ranges, List<AlignedLine> sample, Looks looks)
    {
        (_width, _first, _looks) = (shape.Width, ranges?.First ?? 0, looks);
        StartWithNames = ranges?.First != 0
            && sample.Exists(line => line.Indent == shape.Indent && !looks.IsPlainValue(line.TextOf(line.Words[0])));

        // One phrase at the margin, such as a footer, says nothing either way.
        List<AlignedLine> padded = sample.FindAll(line => line.Phrases.Count > 1 || line.Indent > shape.Indent);
        MostLineUp = shape.Grid is { } grid
            && (grid.ShowsReach || padded.Count(line => grid.Cut(line) is not null) * 2 >= padded.Count);
        if (ranges is null)
            return;

        List<string[]> full = [.. sample.Select(CutIfFull).OfType<string[]>()];
        HasRivalColumn = full.Exists(cells => looks.KindOf(cells[ranges.Start]) is { } kind
            && cells.Skip(ranges.Last + 1).Count(cell => looks.IsOf(cell, kind)) >= ranges.All.Length);
        HoldPlainValues = full.Count(cells => looks.IsPlainValue(cells[ranges.Start])) * 2 > full.Count;
        HoldLabels = !HoldPlainValues
            && sample.Exists(line => line.Cut(line.Tokens()).Skip(_first).Any(word => looks.KindOf(word) is LabelKind));
        _areFull = sample.TrueForAll(line => line.Words.Count == _width);
        _areRegular = _areFull && sample.TrueForAll(line => IsValueAt(line, _first));
        MayBePhrases = _areRegular
            && sample.TrueForAll(line => line.Phrases.Count > 1 && (FollowsName(line) || StartsList(line)));
        _places = [.. sample.Where(line => line.Words.Count > _first && !FollowsName(line)).Select(line => line.Words[_first])];

        var cutter = new LooseCutter(_width, ranges, looks);
        PartAtSpaces = shape.HasCloseNames
            || sample.Exists(line => line.Indent == shape.Indent && shape.Grid?.Cut(line) is null && NeedsWords(line));

        bool NeedsWords(AlignedLine line) => cutter.Cut(line, line.Phrases, false) is null && cutter.Cut(line, line.Tokens(), false) is not null;

        bool StartsList(AlignedLine line) => !ranges.IsPair && line.FollowsClosely(_first + 1) && IsValueAt(line, _first + 1);
    }

    /// <summary>Whether rows start with names, which are flush left, so that an indent stands for a blank one.</summary>
    public bool StartWithNames { get; }

    public bool MostLineUp { get; }

    /// <summary>Whether cells right of the ranges could pass for them.</summary>
    public bool HasRivalColumn { get; }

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
        bool isFull = _areRegular && AreFull(line) && IsValueAt(line, _first);
        return isFull && (MayBePhrases || line.Phrases.Count == 1 || !FollowsName(line) || IsInPlace(line));
    }

    /// <summary>Whether the word where the ranges stand is one space after a name, as in "Team 7".</summary>
    public bool FollowsName(AlignedLine line) =>
        line.FollowsClosely(_first) && char.IsLetter(line.Text[line.Words[_first - 1].End - 1]);

    /// <summary>Whether that word lines up with the ranges of most other rows.</summary>
    public bool IsInPlace(AlignedLine line) => _places.Count(line.Words[_first].LinesUpWith) * 2 > _places.Count;

    private bool IsValueAt(AlignedLine line, int word) =>
        line.IsNumber(line.Words[word]) || _looks.IsValue(line.TextOf(line.Words[word]));

    private string[]? CutIfFull(AlignedLine line) =>
        line.Phrases.Count == _width ? line.Cut(line.Phrases) : line.Words.Count == _width ? line.Cut(line.Words) : null;
}
