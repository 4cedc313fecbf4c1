using System.Text.Json;

namespace Ranges.Files.Import;

/// <summary>
/// Reads a JSON array, or values one after another as in JSON Lines. It only finds where each element ends, so that one
/// at a time is in memory; System.Text.Json parses it.
/// </summary>
internal sealed class JsonSource(ImportJob job)
{
    private static readonly JsonDocumentOptions s_options = new() { MaxDepth = FileLimits.JsonDepth, AllowTrailingCommas = true };

    private readonly LayoutCache _layouts = new(job, json => Parse(json).Cells);
    private readonly TextBuffer _element = new();
    private long _number;
    private int _depth;
    private bool _inList;
    private bool _inString;
    private bool _isEscaped;

    public static bool Starts(ReadOnlySpan<char> text) => text is ['{', ..] || (text is ['[', ..] && text.Slice(1).TrimStart() is [('{' or '"' or ']'), ..]);

    public static void Read(DecodingReader text, ImportJob job)
    {
        var source = new JsonSource(job);

        // A fence is what a chat or a README puts round its examples.
        if (text.Sample.StartsWith("```", StringComparison.Ordinal))
            text.Skip(text.Sample.IndexOf('\n') + 1);
        bool mayBeList = job.Options.Format != FileFormat.JsonLines;
        char[] block = new char[1 << 14];
        for (int count; (count = text.Read(block, 0, block.Length)) > 0;)
        {
            foreach (char c in block.AsSpan(0, count))
                source.Take(c, mayBeList);
        }

        if (source._inList || source._inString || source._depth > 0)
            throw job.Invalid("the JSON ends in the middle, so the file has been cut short.", "Copy or export it again.", source._number + 1);
        source.EndElement();
    }

    private static (string[] Names, object?[] Cells) Parse(string json)
    {
        using var document = JsonDocument.Parse(json, s_options);
        JsonElement root = document.RootElement;
        return root.ValueKind == JsonValueKind.Object
            ? ([.. root.EnumerateObject().Select(property => property.Name)], [.. root.EnumerateObject().Select(property => ValueOf(property.Value))])
            : (["Range"], [ValueOf(root)]);
    }

    private static object? ValueOf(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => element.GetString(),
        JsonValueKind.Number => element.TryGetInt64(out long whole) ? whole : Characters.AreDigits(element.GetRawText().AsSpan()) ? element.GetRawText() : (object)element.GetDouble(),
        JsonValueKind.True or JsonValueKind.False => element.GetBoolean(),
        JsonValueKind.Array => element.EnumerateArray().Select(ValueOf).ToArray(),
        JsonValueKind.Object => element.EnumerateObject().Aggregate(new System.Collections.Specialized.OrderedDictionary(StringComparer.OrdinalIgnoreCase), (all, property) =>
        {
            all[property.Name] = ValueOf(property.Value);
            return all;
        }),
        _ => null,
    };

    private void Take(char c, bool mayBeList)
    {
        if (_inString)
        {
            (_inString, _isEscaped) = (_isEscaped || c != '"', !_isEscaped && c == '\\');
        }
        else if (_depth == 0 && (char.IsWhiteSpace(c) || c is '\uFEFF' or '`' || (_inList ? c is ',' or ']' : c == '[' && mayBeList && _element.Length == 0)))
        {
            EndElement();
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
            throw FileLimits.LineTooLong(job.PlaceOf(_number + 1));
        if (_depth > FileLimits.JsonDepth)
            throw new RangeException(ErrorId.LimitExceeded, $"{job.PlaceOf(_number + 1)}: the JSON is nested more than {FileLimits.JsonDepth} deep.", "Check that it is the right file.");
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
            row = Parse(json);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw job.Invalid($"{Quote.Of(json)} is not valid JSON: {error.Message}", "Correct it, or name the format with -Format.", _number + 1, error);
        }

        // Web services wrap their rows: { "count": 2, "value": [ {...}, {...} ] }.
        if (mayBeWrapper && !ColumnFinder.Recognizes(row.Names, job.Reader.Choice) && row.Cells.Count(cell => cell is object[] and [System.Collections.IDictionary, ..]) == 1)
        {
            using var wrapper = JsonDocument.Parse(json, s_options);
            foreach (JsonElement inner in wrapper.RootElement.EnumerateObject().ElementAt(Array.FindIndex(row.Cells, cell => cell is object[] and [System.Collections.IDictionary, ..])).Value.EnumerateArray())
                ReadElement(inner.GetRawText(), mayBeWrapper: false);
            return;
        }

        FileLimits.CheckColumns(row.Names.Length, job.PlaceOf(++_number));
        if (json[0] == '[' && !job.Reader.Choice.NamesRange && row.Cells[0] is object[] { Length: 2 })
            throw new RangeException(ErrorId.AmbiguousValue, $"{job.PlaceOf(_number)}: {Quote.Of(json)} may be two values, or a start and an end.", "Give -StartProperty { $_.Range[0] } -EndProperty { $_.Range[1] }, or -Property Range for two values.");
        job.Read(new CellRow(_layouts.For(row.Names), row.Cells, json, _number));
    }
}
