namespace Ranges.Files.Import;

/// <summary>
/// Finds the first row of data, and any header above it, in a table with no name that is known or was asked for.
/// </summary>
/// <param name="rows">The sample, of which some row is not noise.</param>
/// <param name="isAligned">Whether the cells are words, so that blank cells and spaces in names are not yet allowed for.</param>
/// <param name="numbered">The indexes of the ranges' columns, where the user gave them by number.</param>
/// <param name="looks">Tells values from other text.</param>
internal sealed class HeadGuesser(List<SampleRow> rows, bool isAligned, List<int> numbered, Looks looks)
{
    private readonly List<SampleRow> _content = rows.FindAll(row => !row.IsNoise);

    /// <summary>The most common number of cells.</summary>
    private readonly int _width =
        rows.Where(row => !row.IsNoise).GroupBy(row => row.Cells.Length).Max(same => (same.Count(), same.Key)).Key;

    private bool IsPadded => isAligned && _content.Count(row => TextSample.IsPadded(row.Line)) * 2 >= _content.Count;

    /// <summary>The header, or else the first row of data.</summary>
    public (SampleRow Row, bool IsHeader) FindFirst()
    {
        bool isPadded = IsPadded;
        int data = Enumerable.Range(0, _content.Count).Where(index => IsData(index, isPadded)).DefaultIfEmpty(-1).First();

        // With no value anywhere, the first row is the header of a table that is empty or damaged; but digits in it may be a row cut wrongly.
        if (data < 0)
            return (_content[0], !_content[0].Line.Any(Characters.IsDigit));

        while (data > 0 && IsRowAbove(_content[data - 1], _content[data]))
            data--;
        return FindHeaderAbove(_content[data]) is { } header ? (header, true) : (_content[data], false);
    }

    /// <summary>
    /// Whether a row has a value: in the ranges' columns if those are known, or in any column if it is too wide for a
    /// title.
    /// </summary>
    private bool IsData(int index, bool isPadded)
    {
        SampleRow row = _content[index];
        bool isWide = row.Cells.Length >= _width || _width == 2;
        if (isAligned && (isPadded || !isWide))
        {
            isWide = TextSample.IsPadded(row.Line) || !char.IsLetter(row.Line[0]) || row.Cells.Length == 1
                || looks.HoldsRange(row.Line);
        }

        IEnumerable<int> columns = Enumerable.Range(0, isWide ? row.Cells.Length : 0);
        if (numbered.Count > 0)
        {
            columns = columns.Where(column => isAligned || Looks.StartsWithDigit(row.Cells[column])).Concat(
                isPadded ? [] : numbered);
        }

        return columns.Any(HoldsValue) && !IsPreamble(row);

        bool HoldsValue(int column) =>
            looks.IsValue(row.CellAt(column))
                && !looks.NamesValues(row.CellAt(column), _content.Skip(index + 1).Select(below => below.CellAt(column)));
    }

    /// <summary>
    /// Rows may be narrower than most, as those with shorter names or blank last cells are. They have values like those of the
    /// row right below them, or all the delimiters of a row and also such values or a range.
    /// </summary>
    private bool IsRowAbove(SampleRow row, SampleRow data)
    {
        bool hasAllDelimiters = !isAligned && _width > 2 && row.Fields >= _width && row.Cells.Length > 1;
        return (AreAlike(row, data) && (hasAllDelimiters || row.Number == data.Number - 1))
            || (hasAllDelimiters && row.Cells.Any(cell => looks.IsPlainValue(cell) && !looks.IsMember(cell)));
    }

    /// <summary>Whether a row is a sentence in a paragraph above the table, such as one that says when it was made.</summary>
    private bool IsPreamble(SampleRow row)
    {
        string text = row.Line.TrimEnd(',', ';', '\t', ' ');
        bool isSentence = text.Split(' ').Count(word => word.Length > 0 && word.All(char.IsLetter)) >= 2
            && !TextSample.IsPadded(text);
        bool fillsColumns = !isAligned && _width > 2 && row.Cells.Length >= _width;
        bool fillsChosen = numbered.Count > 0 && numbered.TrueForAll(column => looks.KindOf(row.CellAt(column)) is LabelKind);
        if (!isSentence || fillsColumns || fillsChosen || !char.IsLetter(text[0]) || looks.HoldsRange(row.Line))
            return false;
        int gap = rows.Find(below => below.Number > row.Number && below.Cells.Length == 0)?.Number ?? int.MaxValue;
        List<SampleRow> later = _content.FindAll(below => below.Number > gap);
        bool isTableBelow = later.Exists(below => below.Cells.Any(looks.IsValue) && !Summaries.IsSummary(below.Line));
        return isTableBelow && gap - row.Number <= 3 && !later.Exists(below => AreAlike(row, below) || HaveOneStem(row, below));
    }

    /// <summary>Whether two delimited rows have labels with one stem in the same column.</summary>
    private bool HaveOneStem(SampleRow one, SampleRow other) => !isAligned && one.Cells.Zip(other.Cells, (cell, below) =>
        !cell.Contains(' ') && looks.KindOf(cell) is LabelKind && looks.HaveOneStem(cell, below))
        .Any(isShared => isShared);

    /// <summary>Whether two rows have values, and the same sorts of them in the same order.</summary>
    private bool AreAlike(SampleRow one, SampleRow other)
    {
        return ValuesOf(one) is [_, ..] values && values.SequenceEqual(ValuesOf(other));

        List<(RangeKind?, bool)> ValuesOf(SampleRow row) =>
            [.. row.Cells.Take(SampleRow.MostRows).Where(IsValue).Select(cell => (looks.KindOf(cell), looks.IsMember(cell)))];

        bool IsValue(string cell) => looks.KindOf(cell) is { } kind && (kind is not LabelKind || !looks.IsMember(cell));
    }

    /// <summary>The first full row of the last paragraph above the data.</summary>
    private SampleRow? FindHeaderAbove(SampleRow data)
    {
        List<SampleRow> paragraph = [.. rows.TakeWhile(row => row.Number < data.Number).Reverse().SkipWhile(row => row.IsNoise)
            .TakeWhile(row => row.Cells.Length > 0).Where(MayBeHeader).Reverse()];
        if (isAligned)
            return FindAlignedHeader(paragraph, data);

        // A header with too few names is no title: if it were dropped, the cells that it lacks would be guessed at.
        return paragraph.Find(row => row.Cells.Length >= Math.Max(_width, 2))
            ?? paragraph.Find(row => row.Cells.Length >= _width)
            ?? (numbered.Count == 0 && paragraph is [.., { Cells.Length: > 1 } last] ? last : null);
    }

    /// <summary>A header holds no value, and is no comment after a semicolon and no sentence such as "Blocks in use".</summary>
    private bool MayBeHeader(SampleRow row)
    {
        bool isSentence = isAligned && !TextSample.IsPadded(row.Line)
            && row.Cells is [[>= 'A' and <= 'Z', ..], [>= 'a', ..], [>= 'a', ..], ..];
        return !row.IsNoise && !isSentence && row.Line is not [';', ' ', ..] && !row.Cells.Any(looks.IsPlainValue);
    }

    /// <summary>
    /// The words of aligned rows do not show how many columns there are, but a rule or padding shows the header.
    /// </summary>
    private SampleRow? FindAlignedHeader(List<SampleRow> paragraph, SampleRow data)
    {
        List<SampleRow> wide = paragraph.FindAll(row => row.Cells.Length > numbered.Append(_width > 1 ? 1 : 0).Max());
        int columns = IsPadded
            ? _content.Where(row => row.Number >= data.Number).Max(row => new AlignedLine(row.Line).Phrases.Count)
            : _width;
        return wide.FindLast(row => AlignedSample.Underline(rows, row.Number - rows[0].Number) is not null)
            ?? wide.Find(row => TextSample.IsPadded(row.Line))
            ?? wide.FindLast(row => row.Cells.Length == columns)
            ?? (IsPadded ? null : wide.Find(row => row.Cells.Length >= _width && row.Number == data.Number - 1))
            ?? (IsPadded || numbered.Count == 0 ? null : wide.FindLast(row => NamesPhrases(row, data)));
    }

    /// <summary>Whether a row has fewer words than those below it only because their cells have several.</summary>
    private bool NamesPhrases(SampleRow header, SampleRow data)
    {
        List<SampleRow> below = _content.FindAll(row => row.Number >= data.Number);
        bool isJustAbove = !rows.Exists(row => row.Number > header.Number && row.Number < data.Number && !Lines.IsComment(row.Line.AsSpan()));
        return isJustAbove && below.Count(row => looks.FewestCells(row.Cells, numbered.Count) <= header.Cells.Length) * 2 >= below.Count;
    }
}
