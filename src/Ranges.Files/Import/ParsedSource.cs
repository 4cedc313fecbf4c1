namespace Ranges.Files.Import;

/// <summary>
/// Reads lines through a user's parser, which gives a row with named ends, list text, the two ends, or nothing.
/// </summary>
internal sealed class ParsedSource(ImportJob job)
{
    private readonly LayoutCache _layouts = new(job);
    private long _number;
    private long _offered;
    private long _read;

    private static ObjectModel Model => ObjectModel.Current;

    public void ReadAll(DecodingReader text)
    {
        var line = new TextBuffer();
        while (text.TryReadLine(line, _number + 1))
            Read(line.ToString());
        Complete();
    }

    public void Read(string line)
    {
        if (++_number == 1)
            job.WarnOfTableOptions("by -Parser", usesFormat: job.Options.Format == FileFormat.Text);
        if (Lines.IsNoise(line.AsSpan()))
            return;
        _offered++;
        _read += TryRead(line, _number) ? 1 : 0;
    }

    public void Complete()
    {
        job.Tell($"-Parser gave rows for {Quote.Count(_read)} lines and nothing for {Quote.Count(_offered - _read)}; "
            + $"{Quote.Count(_number - _offered)} were blank, comments or rules.");
        if (_read == 0 && _offered > 0)
            job.Monitor?.Warn($"The parser gave nothing for any line of {job.Name}, which was read as an empty list.");
    }

    private static bool IsEnd(object? result) =>
        Model.Unwrap(result) is var value && ObjectRow.IsPlainValue(value) && value is not (IRanged or RangeSet);

    private bool TryRead(string line, long number)
    {
        List<object?> results = Parse(line, number);
        if (results.Count < 2 || !results.TrueForAll(IsEnd))
        {
            foreach (object result in results.OfType<object>())
                job.Read(RowOf(result, line, number));
            return results.Exists(result => result is not null);
        }

        if (results.Count > 2)
        {
            throw job.Invalid(
                $"-Parser gave {results.Count} values for {Quote.Of(line)}.",
                "It must give a start and an end, one list text, or objects with named columns.",
                number);
        }

        job.Read(new CellRow(_layouts.For(["Start", "End"]), [.. results.Select(Model.Unwrap)], line, number));
        return true;
    }

    private List<object?> Parse(string line, long number)
    {
        try
        {
            List<object?> results = [.. job.Options.Parser!(line)];
            return results is [var only] && ObjectModel.ItemsOf(Model.Unwrap(only)) is { } items
                ? [.. items.Cast<object?>()]
                : results;
        }
        catch (RangeException error)
        {
            throw new RangeException(error.Id, $"{job.PlaceOf(number)}: {error.Message}", inner: error.InnerException);
        }
    }

    private CellRow RowOf(object result, string line, long number)
    {
        IReadOnlyList<string> names = ObjectRow.IsPlainValue(Model.Unwrap(result)) ? [] : Model.NamesOf(result);
        object?[] cells = names.Count == 0
            ? [Model.Unwrap(result)]
            : [.. names.Select(name => Model.TryGetProperty(result, name, out object? cell) ? Model.Unwrap(cell) : null)];
        return new CellRow(_layouts.For(names.Count == 0 ? ["Range"] : names), cells, line, number);
    }
}
