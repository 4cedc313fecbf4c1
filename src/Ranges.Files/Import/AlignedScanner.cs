using System.Runtime.CompilerServices;
using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>
/// Finds the cells of an aligned table's usual rows, without allocating or parsing. It takes a row only where
/// <see cref="AlignedSplitter"/> would give the same cells and have no doubt of them, and leaves all others to that.
/// </summary>
internal sealed class AlignedScanner(
    AlignedShape shape, RangeColumns? ranges, AlignedHabits habits, AlignedDoubts? doubts, Comments comments)
{
    private readonly List<Stretch> _words = [];
    private readonly List<Stretch> _phrases = [];
    private bool _hasTab;

    /// <summary>Whether a word may go on in the next, as in "80, 443" and "1 - 5".</summary>
    private bool _hasJoin;

    private bool _hasMark;

    /// <summary>Where the cells of the last row stand.</summary>
    public Stretch[] Cells { get; } = new Stretch[shape.Width];

    /// <summary>The words of the last row.</summary>
    public List<Stretch> Words => _words;

    public bool IsOnePhrase => _phrases.Count == 1;

    [MethodImpl(Runtime.Hot)]
    public bool TryCut(ReadOnlySpan<char> line)
    {
        if (Cells.Length < 2 || !TryScan(line) || _words.Count == 0)
            return false;
        bool hasCellInEachPhrase = shape.HasPhrases && _phrases.Count == Cells.Length;
        bool mayLineUp = shape.Grid is not null && (habits.MostLineUp || _words[0].Start > shape.Indent);
        bool isCut = (hasCellInEachPhrase, mayLineUp) switch
        {
            _ when _hasTab => hasCellInEachPhrase && TakePhrases(),
            (true, true) => shape.Grid!.Place(_phrases, _words, Cells) ? ArePhrases() : !_hasJoin && TakePhrases(),
            (true, false) => TakePhrases(),
            (false, true) => habits.MostLineUp && TryPlace(),
            (false, false) => TryTakeWords(line),
        };
        return isCut && (ranges is null || HasClearRanges(line, ranges));
    }

    private static bool HasSpace(ReadOnlySpan<char> line, Stretch part) => line.Slice(part.Start, part.End - part.Start).IndexOf(' ') >= 0;

    private static bool HasDigit(ReadOnlySpan<char> line, Stretch part) =>
        line.Slice(part.Start, part.End - part.Start).IndexOfAny("0123456789".AsSpan()) >= 0;

    /// <summary>False for a line with anything in it that may start a comment or be another sort of blank.</summary>
    [MethodImpl(Runtime.Hot)]
    private bool TryScan(ReadOnlySpan<char> line)
    {
        List<Stretch> words = _words, phrases = _phrases;
        words.Clear();
        phrases.Clear();
        (_hasTab, _hasJoin, _hasMark) = (false, false, false);
        char sign = comments.Sign;
        int phraseStart = -1, lastEnd = -1;
        for (int at = 0; at < line.Length; at++)
        {
            if (line[at] == ' ')
                continue;
            if (line[at] == '\t')
            {
                _hasTab = true;
                continue;
            }

            int start = at;
            for (; at < line.Length && line[at] is not (' ' or '\t'); at++)
            {
                char c = line[at];
                if (c == sign || (c is <= '*' or > '~' && !TryNote(c)))
                    return false;
            }

            words.Add(new Stretch(start, at));
            if (lastEnd >= 0 && start == lastEnd + 1 && line[lastEnd] == ' ')
            {
                _hasJoin |= (line[lastEnd - 1] == ',' && lastEnd > 1 && Characters.IsDigit(line[lastEnd - 2]))
                    || line[lastEnd - 1] == '-' || (line[start] == '-' && at == start + 1);
            }
            else
            {
                if (lastEnd >= 0)
                    phrases.Add(new Stretch(phraseStart, lastEnd));
                phraseStart = start;
            }

            lastEnd = at--;
        }

        phrases.Add(new Stretch(phraseStart, lastEnd));
        return true;
    }

    private bool TryNote(char c)
    {
        _hasMark |= c == '(' || AlignedLine.Marks.Contains(c);
        return c is not ('#' or < ' ' or '\u00A0' or '\uFEFF' or '│' or '┃' or '║');
    }

    [MethodImpl(Runtime.Inline)]
    private bool TakePhrases()
    {
        _phrases.CopyTo(Cells);
        return true;
    }

    [MethodImpl(Runtime.Inline)]
    private bool ArePhrases()
    {
        for (int at = 0; at < Cells.Length; at++)
        {
            if (Cells[at].Start != _phrases[at].Start || Cells[at].End != _phrases[at].End)
                return false;
        }

        return true;
    }

    /// <summary>One phrase must fill all columns, or have a cell for each word, since it may have been typed without padding.</summary>
    [MethodImpl(Runtime.Hot)]
    private bool TryPlace()
    {
        if ((_hasJoin && !shape.Grid!.ShowsReach) || !shape.Grid!.Place(_phrases, _words, Cells))
            return false;
        int filled = 0;
        foreach (Stretch cell in Cells)
            filled += cell.End > 0 ? 1 : 0;
        return _phrases.Count > 1 || Cells[0].End == 0 || filled >= Math.Min(_words.Count, Cells.Length);
    }

    /// <summary>Deals out words from the left, where no other way to deal them would put numbers where the ranges stand.</summary>
    [MethodImpl(Runtime.Hot)]
    private bool TryTakeWords(ReadOnlySpan<char> line)
    {
        int count = _words.Count, width = Cells.Length;
        bool areGapsAlike = _phrases.Count == 1 ? !shape.IsPadded : _phrases.Count == count && count >= width;
        if (ranges is null || _hasJoin || !areGapsAlike || _words[0].Start > shape.Indent || shape.StartsWithName || habits.MayBePhrases)
            return false;
        bool isRegular = habits.AreRegular && count == width;
        bool hasRoom = count == width || (ranges.Last < width - 1 && count > ranges.Last + 1 && (count > width || ranges.First <= 1));
        if (!hasRoom || !(isRegular ? LooksLikeValue(line, _words[ranges.First]) : HasNumbersOnlyInRanges(line, ranges)))
            return false;
        for (int at = 0; at < width; at++)
            Cells[at] = at < count ? _words[at] : default;
        if (count > width)
            Cells[width - 1] = Cells[width - 1] with { End = _words[count - 1].End };
        return true;
    }

    /// <summary>Whether a word is a number or, in a table of labels, ends in one.</summary>
    [MethodImpl(Runtime.Inline)]
    private bool LooksLikeValue(ReadOnlySpan<char> line, Stretch word) =>
        Characters.IsDigit(line[word.Start]) || (habits.HoldLabels && Characters.IsDigit(line[word.End - 1]));

    [MethodImpl(Runtime.Hot)]
    private bool HasNumbersOnlyInRanges(ReadOnlySpan<char> line, RangeColumns columns)
    {
        for (int at = 0; at < _words.Count; at++)
        {
            if (Characters.IsDigit(line[_words[at].Start]) != columns.Contains(at))
                return false;
        }

        // A list may go on in a next word that has a digit anywhere.
        Stretch next = columns.IsPair || columns.Last + 1 == _words.Count ? default : _words[columns.Last + 1];
        return !habits.HoldLabels && habits.Kind is not LabelKind && !HasDigit(line, next);
    }

    /// <summary>Whether the ranges are filled, with no footnote's mark, and are no part of a list that goes on beside them.</summary>
    [MethodImpl(Runtime.Hot)]
    private bool HasClearRanges(ReadOnlySpan<char> line, RangeColumns columns)
    {
        Stretch start = Cells[columns.Start], second = Cells[columns.Second];
        bool mayBeStray = !shape.HasHeader && columns.First == 0 && _words[0].Start > shape.Indent && _phrases.Count < Cells.Length;
        if (start.End == 0 || second.End == 0 || (_hasMark && (HasMark(line, start) || HasMark(line, second))))
            return false;
        if (shape.IsUnderlined && _phrases.Count > 1)
            return true;
        bool isShort = _phrases.Count < Cells.Length;
        if ((isShort && habits.StartWithNames && Cells[0].Start > shape.Indent) || (doubts!.HoldsLabels && !HasDigit(line, start)))
            return false;
        if (columns.IsPair)
            return !doubts.IsConstant;
        int at = columns.Start;
        Stretch before = at > 0 ? Cells[at - 1] : default, after = at + 1 < Cells.Length ? Cells[at + 1] : default;
        bool touchesLeft = before.End > 0 && before.End + 1 == start.Start, touchesRight = after.Start == start.End + 1;
        bool mayStartText = touchesRight && _phrases.Count > 1 && (isShort || !HasDigit(line, start));
        if (!Characters.IsDigit(line[start.Start]) && (mayBeStray || mayStartText))
            return false;
        bool mayGoOnLeft = touchesLeft
            && (line[before.End - 1] == ',' || (doubts.ShowsCells && !doubts.HoldsValues(at - 1) && HasDigit(line, before)));
        bool isList = line[start.End - 1] == ',' || HasSpace(line, start) || HasSpace(line, after);
        bool mayGoOnRight = touchesRight && (isList || (doubts.ShowsCells && !doubts.HoldsValues(at + 1))) && HasDigit(line, after);
        bool mayEndName = touchesLeft && (after.End == 0
            ? habits.MostPhrases > 1 && _phrases.Count == 1 && !habits.AreRegular
            : char.IsUpper(line[before.Start]) && (doubts.IsConstant || !doubts.HoldsValues(at + 1)) && HasDigit(line, after));
        return !mayGoOnLeft && !mayGoOnRight && !mayEndName;

        static bool HasMark(ReadOnlySpan<char> line, Stretch cell) =>
            line.Slice(cell.Start, cell.End - cell.Start).IndexOfAny((AlignedLine.Marks + "(").AsSpan()) >= 0;
    }
}
