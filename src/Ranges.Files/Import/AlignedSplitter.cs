using Ranges.Reading.Cells;
using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>
/// Splits rows whose columns are parted by spaces. A row that lines up with a padded table is cut by position. Any other
/// is cut at its wide gaps or into words, whichever puts values where the ranges stand.
/// </summary>
internal sealed class AlignedSplitter
{
    /// <summary>A line with more words than this, and nothing else, is a sentence.</summary>
    private const int LongestName = 3;

    private readonly AlignedShape _shape;
    private readonly RangeColumns? _ranges;
    private readonly Looks _looks;
    private readonly LooseCutter? _loose;
    private readonly AlignedHabits _rows;
    private readonly AlignedDoubts? _doubts;

    public AlignedSplitter(AlignedShape shape, RangeColumns? ranges, List<AlignedLine> sample, Looks looks)
    {
        (_shape, _ranges, _looks) = (shape, ranges?.Last < shape.Width ? ranges : null, looks);
        _rows = new AlignedHabits(shape, _ranges, sample, looks);
        _loose = _ranges is null ? null : new LooseCutter(shape.Width, _ranges, looks)
        {
            HasRivalColumn = _rows.HasRivalColumn,
            RulesOutLabels = _rows.HoldPlainValues,
            Kind = _rows.Kind,
        };
        IEnumerable<string[]> cells = sample.Where(line => !Summaries.IsSummary(line.Text)).Select(line => Cut(line)?.Cells).OfType<string[]>();
        _doubts = _ranges is null ? null : new AlignedDoubts(shape, _ranges, _rows, cells, looks);
    }

    /// <summary>Whether the rows have wide gaps between their cells.</summary>
    public bool IsPadded => _shape.IsPadded;

    /// <summary>A quick way to split the usual rows.</summary>
    public AlignedScanner CreateScanner(Comments comments) => new(_shape, _ranges, _rows, _doubts, comments);

    /// <summary>Null if it cannot be told which columns the words belong to.</summary>
    public AlignedCut? Split(AlignedLine line)
    {
        if (line.Words.Count == 0)
            return null;
        if (_ranges?.Last == _shape.Width - 1 && line.Words.Count > _shape.Width)
            line = line.WithoutMark();
        AlignedCut? cut = Cut(line);
        cut = cut?.Doubted(_doubts?.Apply(line, cut.Cells, cut.IsLoose) == true);
        for (int column = 0; column < cut?.Cells.Length; column++)
        {
            if (_ranges?.Contains(column) == true)
                cut.Cells[column] = AlignedLine.WithoutMarks(cut.Cells[column], _ranges.IsPair);
        }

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
        return hasRange || comment[0] != '#' || !comment.Any(Characters.IsDigit) || (_ranges is null && comment is [_, ' ', ..])
            ? cut
            : Split(line);
    }

    private bool StartsCell(string[] cells, string comment) =>
        cells.Where((cell, column) => cell is ['#', ..] && comment.StartsWith(cell, StringComparison.Ordinal) && _ranges?.Contains(column) != true).Any();

    private AlignedCut? Cut(AlignedLine line)
    {
        // How far a tab reaches depends on who typed it, and in a ragged table a row lines up only by chance.
        bool hasCellInEachPhrase = _shape.HasPhrases && line.Phrases.Count == _shape.Width;
        bool mayLineUp = !(line.HasTabs && hasCellInEachPhrase) && (_rows.MostLineUp || _shape.SkipsFirst(line));
        string[]? placed = mayLineUp ? _shape.Grid?.Cut(line) : null;
        if (hasCellInEachPhrase && (placed is null || HasStrayGap(placed)))
            return new AlignedCut(line.Cut(line.Phrases));
        if (placed is null || IsBelowNamesByChance(line, placed))
            return CutLoosely(line) is { } loose ? loose with { IsLoose = true } : null;
        return MayBeUnpadded(line, placed) ? CutUnpadded(line, placed) : new AlignedCut(placed);
    }

    /// <summary>Whether a row is indented, as for a blank name, and yet has a value in the first column and no range.</summary>
    private bool IsBelowNamesByChance(AlignedLine line, string[] placed) =>
        line.Indent > _shape.Indent && _rows.StartWithNames && _looks.IsValue(placed[0]) && _ranges?.AreBlankIn(placed) == true;

    /// <summary>
    /// A wide gap within a cell shows that a word has lined up by chance, unless it is in a note and makes up for a
    /// blank cell.
    /// </summary>
    private bool HasStrayGap(string[] placed) =>
        Array.FindIndex(placed, cell => cell.Contains("  ")) is >= 0 and int column
            && (Array.IndexOf(placed, "") < 0 || _ranges?.Contains(column) == true);

    /// <summary>Whether a line is one phrase that leaves columns blank, though it has words for more of them.</summary>
    private bool MayBeUnpadded(AlignedLine line, string[] placed)
    {
        if (line.Phrases.Count > 1 || placed[0].Length == 0)
            return false;
        bool hasSpareWords = placed.Count(cell => cell.Length > 0) < Math.Min(line.Words.Count, placed.Length);
        return hasSpareWords && _ranges?.AreFilledIn(placed, _looks) != true;
    }

    /// <summary>"Team 7" is a name with blank cells beside it, and "ann 80" is a row that was typed without padding.</summary>
    private AlignedCut? CutUnpadded(AlignedLine line, string[] placed)
    {
        bool trustsPlaces = _shape.Grid!.ShowsReach;
        if (IsNameAlone(line))
            return new AlignedCut(placed);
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
        bool isIndented = line.Indent > _shape.Indent && (_rows.StartWithNames || _shape.SkipsFirst(line));
        if (_loose is null)
            return CutIntoWords(line, isIndented);
        if (!isIndented && _rows.IsRegular(line))
            return new AlignedCut(line.Cut(line.Words), _rows.MayBePhrases);
        if (!isIndented && _shape.Grid?.IsPushedAside(line) == true && _ranges!.AreFilledIn(line.Cut(line.Words), _looks))
            return new AlignedCut(line.Cut(line.Words));

        if (!isIndented && IsNameAlone(line))
            return new AlignedCut([line.TextOf(line.Phrases[0]), .. Enumerable.Repeat("", _shape.Width - 1)]);

        bool hasGaps = line.Phrases.Count > 1;
        AlignedCut? byGaps = hasGaps || (isIndented && IsPadded) ? _loose.Cut(line, line.Phrases, isIndented) : null;
        if (byGaps is not null && IsPadded && !_rows.PartAtSpaces)
            return byGaps.Doubted(StandsElsewhere(line, byGaps.Cells));
        AlignedCut? byWords = _loose.Cut(line, line.Tokens(), isIndented);
        bool isPaddedRow = IsPadded && (hasGaps || line.Indent > _shape.Indent);
        if ((byGaps ?? byWords) is null && isPaddedRow && HoldsNoValue(line))
            return new AlignedCut([.. Enumerable.Repeat("", _shape.Width)]);
        if (byWords is null)
        {
            return byGaps
                ?? CutIntoWords(line, isIndented)?.Doubted(_rows.HoldLabels && (IsPadded || isIndented || !_rows.AreFull(line)));
        }

        if (byGaps is null)
            return byWords.Doubted(hasGaps && !line.HasTabs && MayBeOfName(line));
        bool agree = Array.TrueForAll(_ranges!.All, column => byGaps.Cells[column] == byWords.Cells[column]);
        return agree && !_shape.HasCloseNames ? byGaps : byWords.Doubted(!agree);
    }

    /// <summary>Whether a row of a padded table has only a name, at the margin, with no value after its first word.</summary>
    private bool IsNameAlone(AlignedLine line)
    {
        if (!IsPadded || _ranges is not { First: > 0 } || line.Phrases.Count > 1 || line.Indent > _shape.Indent)
            return false;
        string[] words = line.Cut(line.Words);
        if (words.Length > LongestName || !char.IsLetter(words[0][0]) || _looks.IsPlainValue(words[0]) || words[^1][^1] == '.')
            return false;
        return words.Length == 1
            ? !_rows.IsStemOfRanges(words[0])
            : _rows.IsKnownName(line.TextOf(line.Phrases[0])) || words.Skip(1).All(IsOfName);

        // The 7 of "Team 7" is no address, date or label.
        bool IsOfName(string word) => word.All(Characters.IsDigit)
            ? _rows.Kind is not (null or IntegerKind) && word.Length <= 3
            : _rows.HoldPlainValues && !MayBeValue(word);
    }

    /// <summary>Whether the one value of a row may be the end of a name, as in "Team 7", beside a blank cell.</summary>
    private bool MayBeOfName(AlignedLine line) => !_ranges!.IsPair && _rows.FollowsName(line)
        && !(line.Phrases.Count < _rows.MostPhrases ? _rows.IsInColumn(line.Words[_ranges.First]) : _rows.IsInPlace(line));

    /// <summary>
    /// Whether a short row has its range below a later name, or behind an indent that may stand for a blank range.
    /// </summary>
    private bool StandsElsewhere(AlignedLine line, string[] cells)
    {
        if (line.Phrases.Count >= _shape.Width)
            return false;
        int phrase = cells.Take(_ranges!.Last).Count(cell => cell.Length > 0);
        return _rows.MostLineUp
            ? _shape.Grid!.ColumnOf(line.Phrases[Math.Min(phrase, line.Phrases.Count - 1)]) > _ranges.Last
            : _ranges.First == 0 && line.Indent > _shape.Indent;
    }

    /// <summary>
    /// Whether a short row has nothing that could be a range, so that it does not matter which of its cells are blank.
    /// </summary>
    private bool HoldsNoValue(AlignedLine line) =>
        _rows.HoldPlainValues && line.Phrases.Count < _shape.Width && !line.Cut(line.Words).Any(MayBeValue);

    private bool MayBeValue(string word) =>
        word.Any(Characters.IsDigit) || word[0] == '#' || _looks.IsValue(word) || CellWords.IsAny(word.AsSpan());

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
        string[] cells = LooseCutter.Deal(line, words, width);
        bool partsList = _ranges?.Last < width - 1 && cells[_ranges.Last] is [.., ','];
        return _shape.IsPadded && hasGapInRest ? null : new AlignedCut(cells, partsList || _shape.SkipsFirst(line));
    }
}
