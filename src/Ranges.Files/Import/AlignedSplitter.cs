using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>
/// Splits rows whose columns are parted by spaces. A row that lines up with a padded table is cut by position. Any other
/// is cut at its wide gaps or into words, whichever puts values where the ranges stand.
/// </summary>
internal sealed class AlignedSplitter
{
    private readonly AlignedShape _shape;
    private readonly RangeColumns? _ranges;
    private readonly Looks _looks;
    private readonly LooseCutter? _loose;

    /// <summary>Whether every row of the sample has one word for each column, and a value where the ranges stand.</summary>
    private readonly bool _isRegular;

    /// <summary>Whether every row has wide gaps, but none between its range and a word that could be of the same cell.</summary>
    private readonly bool _mayBePhrases;

    /// <summary>Whether some row of the sample shows that a single space can part cells.</summary>
    private readonly bool _partsAtSpaces;

    /// <summary>Whether rows start with names, which are flush left, so that an indent stands for a blank one.</summary>
    private readonly bool _hasNamesFirst;

    private readonly bool _mostLineUp;

    /// <summary>In a regular table, where the ranges stand in the rows in which they cannot be part of a name.</summary>
    private readonly List<Stretch> _places = [];

    public AlignedSplitter(AlignedShape shape, RangeColumns? ranges, List<AlignedLine> sample, Looks looks)
    {
        (_shape, _ranges, _looks) = (shape, ranges, looks);
        _hasNamesFirst = ranges?.First != 0 && sample.Exists(line => line.Indent == shape.Indent && !looks.IsPlainValue(line.Cut(line.Words)[0]));
        _mostLineUp = sample.Count(line => shape.Grid?.Cut(line) is not null) * 2 >= Math.Max(sample.Count, 1);
        if (ranges is null || ranges.Last >= shape.Width)
            return;
        List<string[]> full = [.. sample.Select(CutIfFull).OfType<string[]>()];
        _loose = new LooseCutter(shape.Width, ranges, looks) { HasRivalColumn = full.Exists(HasRangeFurtherRight) };
        _isRegular = sample.TrueForAll(line => line.Words.Count == shape.Width && IsValueAt(line, ranges.First));
        _mayBePhrases = _isRegular && sample.TrueForAll(line => line.Phrases.Count > 1 && (FollowsName(line) || StartsList(line)));
        _places = _isRegular ? [.. sample.Where(line => !FollowsName(line)).Select(line => line.Words[ranges.First]).Distinct()] : [];
        _partsAtSpaces = sample.Exists(line => line.Indent == shape.Indent && shape.Grid?.Cut(line) is null
            && _loose.Cut(line, line.Phrases, false) is null && _loose.Cut(line, line.Tokens(), false) is not null);

        string[]? CutIfFull(AlignedLine line) =>
            line.Phrases.Count == shape.Width ? line.Cut(line.Phrases) : line.Words.Count == shape.Width ? line.Cut(line.Words) : null;

        bool HasRangeFurtherRight(string[] cells) => looks.KindOf(cells[ranges.Start]) is { } kind
            && cells.Skip(ranges.Last + 1).Count(cell => looks.IsOf(cell, kind)) >= ranges.All.Length;
    }

    /// <summary>Whether the rows have wide gaps between their cells.</summary>
    public bool IsPadded => _shape.IsPadded;

    /// <summary>Null if it cannot be told which columns the words belong to.</summary>
    public AlignedCut? Split(AlignedLine line)
    {
        if (line.Words.Count == 0)
            return null;
        if (_ranges?.Last == _shape.Width - 1 && line.Words.Count > _shape.Width)
            line = line.WithoutMark();
        AlignedCut? cut = Cut(line);
        foreach (int column in cut is null || _ranges is null ? [] : _ranges.All.Where(column => column < cut.Cells.Length))
            cut!.Cells[column] = AlignedLine.WithoutMarks(cut.Cells[column]);
        return cut;
    }

    /// <summary>Splits a row without the comment at its end. A # before the ranges, or below a name, starts a cell.</summary>
    public AlignedCut? Split(AlignedLine line, Comments comments)
    {
        int start = line.Text.IndexOf('#') < 0 && comments.Mark is null ? line.Text.Length : comments.StartIn(line.Text.AsSpan());
        if (start == line.Text.Length)
            return Split(line);
        string comment = line.Text.Substring(start);
        if (comment[0] == '#' && _shape.HasHeader && _shape.Grid?.Cut(line) is { } cells && StartsCell(cells, comment))
            return Split(line);
        AlignedCut? cut = Split(line.UpTo(start));
        bool hasRange = cut is not null && _ranges?.AreFilledIn(cut.Cells, _looks) == true;
        return hasRange || comment[0] != '#' || !comment.Any(Characters.IsDigit) || (_ranges is null && comment is [_, ' ', ..]) ? cut : Split(line);
    }

    /// <summary>Whether the word where the ranges stand is one space after a name, as in "Team 7".</summary>
    private bool FollowsName(AlignedLine line) => line.FollowsClosely(_ranges!.First) && char.IsLetter(line.Text[line.Words[_ranges.First - 1].End - 1]);

    /// <summary>Whether that word is one space before another value.</summary>
    private bool StartsList(AlignedLine line) => !_ranges!.IsPair && line.FollowsClosely(_ranges.Last + 1) && IsValueAt(line, _ranges.Last + 1);

    private bool StartsCell(string[] cells, string comment) =>
        cells.Where((cell, column) => cell is ['#', ..] && comment.StartsWith(cell, StringComparison.Ordinal) && _ranges?.Contains(column) != true).Any();

    private AlignedCut? Cut(AlignedLine line)
    {
        // How far a tab reaches depends on who typed it, so the count of cells says more than their places.
        bool hasCellInEachPhrase = _shape.HasPhrases && line.Phrases.Count == _shape.Width;
        string[]? placed = line.HasTabs && hasCellInEachPhrase ? null : _shape.Grid?.Cut(line);

        // A wide gap within the ranges' cell shows that a word has lined up by chance.
        if (hasCellInEachPhrase && (placed is null || _ranges?.All.Any(column => placed.ElementAtOrDefault(column)?.Contains("  ") == true) == true))
            return new AlignedCut(line.Cut(line.Phrases));
        return placed is null ? CutLoosely(line) : MayBeUnpadded(line, placed) ? CutUnpadded(line, placed) : new AlignedCut(placed);
    }

    /// <summary>Whether a line is one phrase that leaves columns blank, though it has words for more of them.</summary>
    private bool MayBeUnpadded(AlignedLine line, string[] placed)
    {
        bool hasSpareWords = placed.Count(cell => cell.Length > 0) < Math.Min(line.Words.Count, placed.Length);
        return line.Phrases.Count == 1 && placed[0].Length > 0 && hasSpareWords && _ranges?.AreFilledIn(placed, _looks) != true;
    }

    /// <summary>"Team 7" is a name with blank cells beside it, and "ann 80" is a row that was typed without padding.</summary>
    private AlignedCut? CutUnpadded(AlignedLine line, string[] placed)
    {
        bool trustsPlaces = _shape.Grid!.ShowsReach;
        if (_loose?.Cut(line, line.Tokens(), mayLackFirst: false) is not { } cut)
        {
            bool hidesRange = line.Text.Any(Characters.IsDigit) && _looks.HoldsRange(line.Text);
            return hidesRange || (_ranges is null && !trustsPlaces) ? CutLoosely(line) : new AlignedCut(placed);
        }

        bool isClear = _ranges!.IsPair || !_ranges.AreBlankIn(placed) || _looks.KindOf(cut.Cells[_ranges.Start]) is not (IntegerKind or LabelKind)
            || !_looks.IsMember(cut.Cells[_ranges.Start]);
        return isClear ? cut : new AlignedCut(trustsPlaces ? placed : cut.Cells, IsDoubtful: true);
    }

    private AlignedCut? CutLoosely(AlignedLine line)
    {
        bool isIndented = line.Indent > _shape.Indent && (_hasNamesFirst || _shape.SkipsFirst(line));
        if (_loose is null)
            return CutIntoWords(line, isIndented);
        bool isPlain = _isRegular && line.Words.Count == _shape.Width && !isIndented && IsValueAt(line, _ranges!.First);
        if (isPlain && (_mayBePhrases || line.Phrases.Count == 1 || !FollowsName(line) || _places.Exists(line.Words[_ranges!.First].LinesUpWith)))
            return new AlignedCut(line.Cut(line.Words), _mayBePhrases);
        if (!isIndented && _shape.Grid?.IsPushedAside(line) == true && _ranges!.AreFilledIn(line.Cut(line.Words), _looks))
            return new AlignedCut(line.Cut(line.Words));

        AlignedCut? byGaps = line.Phrases.Count > 1 || (isIndented && IsPadded) ? _loose.Cut(line, line.Phrases, isIndented) : null;
        if (byGaps is not null && !_partsAtSpaces && IsPadded)
            return StandsElsewhere(line) ? byGaps with { IsDoubtful = true } : byGaps;
        AlignedCut? byWords = _loose.Cut(line, line.Tokens(), isIndented);
        if (byGaps is null || byWords is null)
            return byGaps ?? byWords ?? CutIntoWords(line, isIndented);
        return Array.TrueForAll(_ranges!.All, column => byGaps.Cells[column] == byWords.Cells[column]) ? byGaps : byWords with { IsDoubtful = true };
    }

    private bool IsValueAt(AlignedLine line, int word) => _looks.IsValue(line.Cut([line.Words[word]])[0]);

    /// <summary>Whether a short row has its range below a later name, in a table whose other rows line up.</summary>
    private bool StandsElsewhere(AlignedLine line) => _mostLineUp && line.Phrases.Count < _shape.Width
        && _shape.Grid!.ColumnOf(line.Phrases[Math.Min(_ranges!.Last, line.Phrases.Count - 1)]) > _ranges.Last;

    /// <summary>For a row with no range in it, or in a table whose ranges stand in no known column.</summary>
    private AlignedCut? CutIntoWords(AlignedLine line, bool isIndented)
    {
        List<Stretch> words = line.Words;
        int width = _shape.Width;
        if (words.Count < width && !line.Text.Any(Characters.IsDigit) && _ranges?.First >= words.Count)
            return new AlignedCut([.. line.Cut(words), .. Enumerable.Repeat("", width - words.Count)]);
        if (words.Count < width)
            return _shape.IsPadded || isIndented ? null : new AlignedCut(line.Cut(words));

        // A wide gap among what is left over shows that an earlier cell has a space.
        bool hasGapInRest = line.Phrases[^1].Start > words[width - 1].Start;
        return _shape.IsPadded && hasGapInRest ? null : new AlignedCut(LooseCutter.Deal(line, words, width), _shape.SkipsFirst(line));
    }
}
