using System.Text.Json;

namespace Ranges.Files.Import;

/// <summary>
/// Reads a JSON array, or values one after another as in JSON Lines. It only finds where each element ends, so that one
/// at a time is in memory; System.Text.Json parses it.
/// </summary>
internal sealed class JsonSource(ImportJob job, bool hasLines)
{
    private readonly LayoutCache _layouts = new(job, json => JsonValues.Parse(json, job.Reader.Choice).Cells) { IsJson = true };
    private readonly TextBuffer _element = new();
    private string[]? _firstNames;
    private long _number;
    private int _depth;
    private bool _inList;
    private bool _inString;
    private bool _isEscaped;
    private bool _inComment;
    private int _lists;

    public static bool Starts(ReadOnlySpan<char> text) =>
        text is ['{', ..] || (text is ['[', ..] && text.Slice(1).TrimStart() is [('{' or '"' or ']'), ..]);

    public static void Read(DecodingReader text, bool isLines, ImportJob job)
    {
        var source = new JsonSource(job, isLines || HasObjectLines(text.Sample));

        // A fence is what a chat or a README puts round its examples.
        if (text.Sample.StartsWith("```", StringComparison.Ordinal))
            text.Skip(text.Sample.IndexOf('\n') + 1);

        // In JSON Lines an array is one row, unless it holds objects and so the file is misnamed.
        bool mayBeList = !isLines || (text.Sample.AsSpan().TrimStart() is ['[', .. var rest] && rest.TrimStart() is ['{', ..]);
        char[] block = new char[1 << 14];
        for (int count; (count = text.Read(block, 0, block.Length)) > 0;)
        {
            foreach (char c in block.AsSpan(0, count))
                source.Take(c, mayBeList);
        }

        if (source._inList || source._inString || source._depth > 0)
        {
            throw job.Invalid(
                "the JSON ends in the middle, so the file has been cut short.",
                "Copy or export it again.",
                source._number + 1);
        }

        source.EndElement();
    }

    /// <summary>Whether the first line is a whole object and the next starts another, whatever the file is called.</summary>
    private static bool HasObjectLines(string sample) =>
        sample.IndexOf('\n') is > 0 and int end && sample.AsSpan(0, end).Trim() is ['{', .., '}']
            && sample.AsSpan(end).TrimStart() is ['{', ..];

    private void Take(char c, bool mayBeList)
    {
        if (_inComment || (!_inString && (c == '#' || (c == '/' && _element.Span is [.., '/']))))
        {
            _element.Length -= !_inComment && c == '/' ? 1 : 0;
            _inComment = c != '\n';
            if (_inComment)
                return;
        }

        if (_inString)
        {
            (_inString, _isEscaped) = (_isEscaped || c != '"', !_isEscaped && c == '\\');
        }
        else if (_depth == 0 && (char.IsWhiteSpace(c) || c is '\uFEFF' or '`' || (_inList ? c is ',' or ']' : c == '[' && mayBeList && _element.Length == 0)))
        {
            EndElement();
            _lists += c == '[' ? 1 : 0;
            _inList = c == '[' || (_inList && c != ']');
            return;
        }
        else
        {
            _inString = c == '"';
            _depth += c is '{' or '[' ? 1 : c is '}' or ']' && _depth > 0 ? -1 : 0;
        }

        _element.Append(c);
        if (_element.Length > FileLimits.LineLength)
            RefuseLength();
        if ((_element.Length & 0xFFFFF) == 0)
            job.Pulse();
        if (_depth > FileLimits.JsonDepth)
        {
            throw new RangeException(
                ErrorId.LimitExceeded,
                $"{job.PlaceOf(_number + 1)}: the JSON is nested more than {FileLimits.JsonDepth} deep.",
                "Check that it is the right file.");
        }
    }

    /// <summary>An object that stands alone is the whole document, and may be longer than a row.</summary>
    private void RefuseLength()
    {
        if (_inList || _number > 0 || _element.Array[0] != '{')
            throw FileLimits.LineTooLong(job.PlaceOf(_number + 1));
        if (_element.Length > FileLimits.DocumentLength)
            throw FileLimits.DocumentTooLong(job.Name);
    }

    private void EndElement()
    {
        if (_element.Length == 0)
            return;
        string json = _element.ToString();
        _element.Length = 0;
        ReadElement(json, mayBeWrapper: !_inList && _number == 0);
    }

    private void ReadElement(string json, bool mayBeWrapper)
    {
        (string[] Names, object?[] Cells) row;
        try
        {
            row = JsonValues.Parse(json, job.Reader.Choice);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw job.Invalid(
                $"{Quote.Of(json)} is not valid JSON: {error.Message.Split([" LineNumber:"], StringSplitOptions.None)[0]}",
                "Correct it, or name the format with -Format.",
                _number + 1,
                error);
        }

        if (mayBeWrapper && json[0] == '{' && !ColumnFinder.Reaches(row.Names, job.Reader.Choice)
            && FindWrapped(row.Cells) is >= 0 and int wrapped)
        {
            job.Tell($"rows are the elements of {Quote.Of(row.Names[wrapped])}.");
            foreach (string inner in JsonValues.ElementsOf(json, wrapped))
                ReadElement(inner, mayBeWrapper: false);
            return;
        }

        FileLimits.CheckColumns(row.Names.Length, job.PlaceOf(++_number));
        bool isOneOfArrays = json[0] == '['
            ? !job.Reader.Choice.NamesRange && row.Cells[0] is object[] { Length: > 1 }
            : _lists > 1 && json[0] != '{';
        if (isOneOfArrays)
        {
            throw new RangeException(
                ErrorId.AmbiguousValue,
                $"{job.PlaceOf(_number)}: each of its arrays may be a list of values, or a row with a start and an end.",
                $"Give {(_lists > 1 ? "-Format JsonLines, with " : "")}-StartProperty 1 -EndProperty 2 for rows, or -Property Range for lists.");
        }

        RowLayout layout = _layouts.For(json[0] == '{' ? Complete(row.Names) : row.Names);
        Array.Resize(ref row.Cells, layout.Names.Count);
        job.Read(new CellRow(layout, row.Cells, json, _number) { MayLackColumns = json[0] == '{', IsDocument = mayBeWrapper && !hasLines });
    }

    /// <summary>
    /// Many programs leave out what is null, so an object with only some of the first one's names has the rest as
    /// blanks.
    /// </summary>
    private string[] Complete(string[] names)
    {
        _firstNames ??= names;
        if (names.Length < _firstNames.Length && !names.Except(_firstNames).Any())
            return [.. names, .. _firstNames.Except(names)];

        // The reader would take any lone name for the only column of a table.
        return names is [var only] && _firstNames.Length > 1 && !job.Reader.Choice.NamesRange && !ColumnFinder.Recognizes(names, job.Reader.Choice)
            ? throw new RangeException(
                ErrorId.ColumnNotFound,
                $"{job.PlaceOf(_number)}: its only column, {Quote.Of(only)}, is not among those of the first row.",
                "Give every row the same columns.")
            : names;
    }

    /// <summary>
    /// Web services wrap their rows: { "count": 2, "value": [ {...}, {...} ] }. The index of the only array with rows
    /// or values, or -1.
    /// </summary>
    private int FindWrapped(object?[] cells)
    {
        List<int> arrays = [.. Enumerable.Range(0, cells.Length).Where(index => ObjectModel.ItemsOf(cells[index]) is not null)];
        List<int> tables = arrays.FindAll(
            index => Reading.Trees.Tree.ItemsOf(cells[index]).FirstOrDefault() is System.Collections.IDictionary);
        if (arrays.Except(tables).Any(index => ((object?[])cells[index]!).Any(item => job.Reader.KindOf(Quote.Invariant(item)) is not null)))
            return -1;
        return tables is [var table] ? table : arrays is [var only] && cells[only] is object[] { Length: 0 } && cells.Length == 1 ? only : -1;
    }
}
