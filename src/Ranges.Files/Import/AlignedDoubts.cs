namespace Ranges.Files.Import;

/// <summary>
/// Holds the cut of a row against those of the first rows. However it was arrived at, a cut is in doubt if it leaves a
/// value like the ranges in a column of text, or puts into their column what looks like part of another cell.
/// </summary>
internal sealed class AlignedDoubts
{
    private readonly AlignedShape _shape;
    private readonly RangeColumns _ranges;
    private readonly AlignedHabits _rows;
    private readonly Looks _looks;
    private readonly RangeKind? _kind;

    /// <summary>The cells of the first rows that have a range.</summary>
    private readonly List<string[]> _filled;

    /// <summary>For each column, whether it holds values and no text. Labels count only if they have the stems of the ranges.</summary>
    private readonly bool[] _holdsValues;

    public AlignedDoubts(AlignedShape shape, RangeColumns ranges, AlignedHabits rows, IEnumerable<string[]> sample, Looks looks)
    {
        (_shape, _ranges, _rows, _looks) = (shape, ranges, rows, looks);
        _filled = [.. sample.Where(cells => ranges.Last < cells.Length && looks.KindOf(cells[ranges.Start]) is not null)];
        _kind = _filled.GroupBy(cells => looks.KindOf(cells[ranges.Start])).OrderByDescending(same => same.Count()).FirstOrDefault()?.Key;
        _holdsValues = [.. Enumerable.Range(0, shape.Width).Select(HoldsOnlyValues)];
        IsConstant = NeverChanges(ranges.First)
            && (!ranges.IsPair || (ranges.First > 0 && _filled.Count > 1 && NeverChanges(ranges.First - 1)));

        bool HoldsOnlyValues(int column)
        {
            List<string> cells = [.. _filled.Select(row => row.ElementAtOrDefault(column) ?? "").Where(cell => cell.Any(char.IsLetterOrDigit))];
            return cells.Count * 2 > _filled.Count && cells.TrueForAll(HoldsLabels ? IsLikeRanges : IsNoName);
        }

        bool IsNoName(string cell) => looks.IsValue(cell) && looks.KindOf(cell) is not LabelKind;

        bool NeverChanges(int column) => _filled.Select(cells => cells[column]).Distinct().Count() == 1;
    }

    /// <summary>Whether the first rows all have the same range, as they would if it were the end of a name.</summary>
    public bool IsConstant { get; }

    public bool HoldsLabels => _kind is LabelKind;

    /// <summary>Whether gaps or stems tell cells apart, so that a value beside the ranges is seen to be out of place.</summary>
    public bool ShowsCells => _rows.MostPhrases > 1 || HoldsLabels;

    /// <summary>Whether a column beside the ranges has values of its own, which are no part of their lists.</summary>
    public bool HoldsValues(int column) => _holdsValues[column] && !MayShareName(column);

    /// <summary>Dashes under each name leave no doubt of a row that lines up with them.</summary>
    public bool Apply(AlignedLine line, string[] cells, bool isLoose)
    {
        if (_ranges.Last >= cells.Length || (_shape.IsUnderlined && !isLoose))
            return false;
        if (MayLackFirst(line, cells, isLoose) || (IsBareWord(cells[_ranges.Start]) && HidesRange(cells)))
            return true;
        if (_ranges.AreBlankIn(cells))
            return HidesRange(cells);
        return ((isLoose || (_ranges.First > 0 && IsLikeRanges(cells[0]))) && IgnoresIndent(line, cells)) || (isLoose && EndsName(line, cells))
            || (!_ranges.IsPair && (PartsList(line, cells) || IsStrayLabel(line, cells, isLoose) || (isLoose && MayFollowBlank(line))));
    }

    private bool IsShort(AlignedLine line) => line.Phrases.Count < (_shape.HasHeader ? _shape.Width : _rows.MostPhrases);

    private bool IsLikeRanges(string word) =>
        _kind is not null && _looks.IsOf(word, _kind) && (_kind is not LabelKind || CountStem(word) > 0);

    /// <summary>Whether text has no number in it, and passes for a range only since any word is a label.</summary>
    private bool IsBareWord(string text) => HoldsLabels && text.Length > 0 && !text.Any(Characters.IsDigit);

    private bool IsNumber(string text) => _looks.KindOf(text) is IntegerKind && _looks.IsMember(text);

    private int CountStem(string label) => _filled.Count(cells => LabelLines.StemOf(cells[_ranges.Start]) == LabelLines.StemOf(label));

    /// <summary>Whether a row with no range has one in a column of text. One number is as often a floor or a count.</summary>
    private bool HidesRange(string[] cells) => cells.Where((cell, column) => !_holdsValues[column]
        && TextSample.WordsOf(cell).Any(word => IsLikeRanges(word)
            && (!IsNumber(word) || ((column < _ranges.First || MayShareName(column)) && !char.IsLetter(cell[0])))))
        .Any();

    /// <summary>Whether a column beside the ranges may be only the other half of theirs, as IDs is of "VLAN IDs".</summary>
    private bool MayShareName(int column) => column <= _ranges.Start + 1 && _shape.MayShareName.Contains(Math.Min(column, _ranges.Start));

    /// <summary>Whether a short row is indented as for a blank first cell, and was given none.</summary>
    private bool IgnoresIndent(AlignedLine line, string[] cells) =>
        line.Indent > _shape.Indent && cells[0].Length > 0 && (_rows.StartWithNames || (_ranges.First == 0 && _rows.MostPhrases > 1))
            && (line.Phrases.Count > 1 ? IsShort(line) : _rows.StartWithNames && line.Tokens().Count < _shape.Width);

    /// <summary>Whether a short row starts right of the margin with a value like the ranges, which became its first cell.</summary>
    private bool MayLackFirst(AlignedLine line, string[] cells, bool isLoose) =>
        ((isLoose && line.Indent > _shape.HeaderIndent) || (line.Indent > _shape.Indent && _rows.StartWithNames))
            && !_rows.AreRegular && _ranges.First > 0 && IsShort(line) && _looks.IsPlainValue(cells[0])
            && (_kind is null || IsLikeRanges(cells[0]));

    /// <summary>Whether the range is one number that may be the end of a name, as in "Team 7".</summary>
    private bool EndsName(AlignedLine line, string[] cells)
    {
        int at = _ranges.First;
        if (!_rows.FollowsName(line) || cells[at] != line.TextOf(line.Words[at]) || !IsNumber(cells[at]))
            return false;
        if (at + 1 == line.Words.Count)
            return _rows.MostPhrases > 1 && line.Phrases.Count == 1 && !_rows.AreRegular;
        bool isCapital = char.IsUpper(line.Text[line.Words[at - 1].Start]);
        if (_ranges.IsPair)
            return (isCapital && IsConstant) || (!_rows.MostLineUp && !_rows.AreRegular && line.HasDoubleGapBefore(line.Words[at + 1]));
        return isCapital && at + 1 < _shape.Width && _looks.IsValue(line.TextOf(line.Words[at + 1])) && (IsConstant || !_holdsValues[at + 1]);
    }

    /// <summary>
    /// Whether the cut runs through what may be one list: a value like the ranges stands one space from them, after a comma
    /// or a further item, or in a column of text of a table that shows its cells.
    /// </summary>
    private bool PartsList(AlignedLine line, string[] cells)
    {
        int at = _ranges.Start;
        string range = cells[at], before = at > 0 ? cells[at - 1] : "", after = cells.ElementAtOrDefault(at + 1) ?? "";
        bool goesOnLeft = before.Length > 0 && line.Text.Contains($"{before} {range}")
            && (before[^1] == ',' || (ShowsCells && !HoldsValues(at - 1) && IsLikeRanges(TextSample.WordsOf(before)[0])))
            && IsLikeRanges(TextSample.WordsOf(before)[^1]);
        bool goesOnRight = after.Length > 0 && line.Text.Contains($"{range} {after}")
            && (range.Contains(' ') || range[^1] == ',' || (ShowsCells && (!HoldsValues(at + 1) || IsList(after))))
            && IsLikeRanges(TextSample.WordsOf(after)[0]);
        return goesOnLeft || goesOnRight;

        bool IsList(string cell) => TextSample.WordsOf(cell) is [_, _, ..] items && items.All(IsLikeRanges);
    }

    /// <summary>Whether a row has a word unlike the labels of all others, which would be read with no error.</summary>
    private bool IsStrayLabel(AlignedLine line, string[] cells, bool isLoose)
    {
        string label = cells[_ranges.Start];
        if (_kind is LabelKind && isLoose && _rows.FollowsName(line) && label is [>= 'A' and <= 'Z', >= 'a', ..] && label.All(char.IsLetter))
            return CountStem(label) == 0;
        bool startsPhrase = cells.ElementAtOrDefault(_ranges.Start + 1) is [_, ..] next && line.Text.Contains($"{label} {next}");
        bool mayBeMoved = isLoose || startsPhrase || (!_shape.HasHeader && _ranges.First == 0 && line.Indent > _shape.Indent);
        return _kind is LabelKind && mayBeMoved && (IsShort(line) || (startsPhrase && !label.Any(Characters.IsDigit)))
            && (line.Phrases.Count > 1 || line.Indent > _shape.Indent)
            && CountStem(label) <= (_looks.KindOf(label) is null ? 0 : 1)
            && _filled.Exists(row => CountStem(row[_ranges.Start]) > CountStem(label));
    }

    /// <summary>Whether a short row of a ragged table ends in one number, behind a gap that has room for a blank range.</summary>
    private bool MayFollowBlank(AlignedLine line)
    {
        int at = _ranges.First;
        return at > 0 && at < line.Phrases.Count && (at == line.Phrases.Count - 1 || _rows.HasRivalColumn) && IsShort(line) && !line.HasTabs
            && line.HasDoubleGapBefore(line.Phrases[at]) && !_rows.IsInColumn(line.Phrases[at]) && IsNumber(line.TextOf(line.Phrases[at]));
    }
}
