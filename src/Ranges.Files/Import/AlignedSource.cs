using System.Runtime.CompilerServices;
using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>Reads a table whose columns are parted by spaces.</summary>
internal sealed class AlignedSource
{
    private readonly TableHead _head;
    private readonly AlignedSplitter _splitter;
    private readonly AlignedScanner _scanner;
    private readonly ImportJob _job;
    private readonly RowLayout _layout;
    private readonly LineLedger _ledger;
    private readonly TableMargins _margins;
    private readonly string[] _headerWords;
    private bool _hasWarned;

    public AlignedSource(TableHead head, AlignedSplitter splitter, ImportJob job)
    {
        (_head, _splitter, _job) = (head, splitter, job);
        AlignedScanner unpacker = splitter.CreateScanner(head.Comments);
        _layout = new RowLayout(job, head.Names) { Implied = head.Implied, Resplit = line => AlignedRow.Resplit(line, unpacker) };
        _scanner = splitter.CreateScanner(head.Comments);
        _ledger = new LineLedger(job);
        _margins = new TableMargins(head, _ledger, job);
        _headerWords = head.IsHeader ? TextSample.WordsOf(string.Join(" ", head.First.Cells)) : [];
    }

    [MethodImpl(Runtime.Hot)]
    public void Read(DecodingReader text)
    {
        _margins.Open(TextLayout.Describe(TextSample.Spaces), TextSample.Spaces);
        var row = new AlignedRow(_layout, _scanner);
        while (text.TryReadLine(row.Line, ++row.Number))
        {
            if (row.Number < _head.FirstData)
                continue;
            if (IsUsual(row.Line.Span, row.Number))
                _job.Read(row);
            else
                Take(row.Line.ToString(), row.Number);
        }

        _ledger.Close(row.Number - 1);
    }

    /// <summary>Cuts a line if it is a row and nothing else: no noise, header, footer or sum.</summary>
    [MethodImpl(Runtime.Hot)]
    private bool IsUsual(ReadOnlySpan<char> line, long number)
    {
        if (!_scanner.TryCut(line))
            return false;
        List<Stretch> words = _scanner.Words;
        ReadOnlySpan<char> first = line.Slice(words[0].Start, words[0].End - words[0].Start);
        bool mayBeHeader = words.Count == _headerWords.Length && Characters.Is(first, _headerWords[0]);
        if (!char.IsLetterOrDigit(first[0]) || mayBeHeader || Summaries.MayBeOne(line, words))
            return false;
        bool startsWithDigit = _margins.Ranges is { } ranges && ranges.Start < _scanner.Cells.Length
            && _scanner.Cells[ranges.Start] is { End: > 0 } start && Characters.IsDigit(line[start.Start]);
        bool isUnlikeRow = _splitter.IsPadded && _scanner.IsOnePhrase;
        return _margins.IsSurelyRow(startsWithDigit, isUnlikeRow || line[line.Length - 1] == '.', number);
    }

    private void Take(string text, long number)
    {
        var line = new AlignedLine(text.TrimStart('\uFEFF'));
        LineSort? sort = _head.Comments.Fill(text.AsSpan()) ? LineSort.Comment : Lines.SortOf(text.AsSpan());
        if (RepeatsHeader(line))
            sort = LineSort.Header;
        if (sort is LineSort.Comment && text.TrimStart() is ['#', > ' ' and not '#', ..]
            && _splitter.Split(line) is { } commented)
        {
            _margins.CheckComment(text, commented.Cells, number);
        }

        if (sort is not null || line.Words.Count == 0)
        {
            _margins.Skip(sort ?? LineSort.Blank, number);
            return;
        }

        AlignedCut? cut = _splitter.Split(line, _head.Comments);
        bool isUnlikeRow = _splitter.IsPadded && line.Phrases.Count == 1 && (_head.Names.Count > 1 || line.Words.Count > 1);
        _margins.Take(
            text,
            cut is { IsDoubtful: false } ? cut.Cells : null,
            isUnlikeRow,
            number,
            () => ReadRow(cut, text, number));
    }

    private bool RepeatsHeader(AlignedLine line) => _head.IsHeader && line.Words.Count == _headerWords.Length
        && Characters.StartsWith(line.Text.AsSpan(line.Indent), _headerWords[0])
        && line.Cut(line.Words).SequenceEqual(_headerWords, StringComparer.OrdinalIgnoreCase);

    private void ReadRow(AlignedCut? cut, string line, long number)
    {
        if (cut is null)
        {
            throw _job.Invalid(
                $"{Quote.Of(line)} does not have one cell for each column, and does not line up with {(_head.IsHeader ? "the header" : "the other rows")}.",
                "Line the row up, put two spaces between its cells and fill in each, or cut the lines with -Parser.",
                number);
        }

        if (cut.IsDoubtful && !_hasWarned)
        {
            _hasWarned = true;
            _job.Monitor?.Warn($"{_job.PlaceOf(number)}: {Quote.Of(line)} can be cut into columns in more than one way, and was read as "
                + $"{Quote.List(cut.Cells)}. If that is wrong, line up this row and any later ones like it, or cut them with -Parser.");
        }

        if (Lines.IsTotal(cut.Cells[0].AsSpan()) && _margins.Ranges?.AreBlankIn(cut.Cells) != true)
            _job.WarnIfTotal(cut.Cells[0].AsSpan(), number);
        _job.Read(new CellRow(_layout, [.. cut.Cells], line, number) { IsCutByJudgement = true });
    }
}
