namespace Ranges.Files.Import;

/// <summary>Reads lines through a user's parser, which gives a row with named ends, list text, the two ends, or nothing.</summary>
internal sealed class ParsedSource(ImportJob job)
{
    private readonly LayoutCache _layouts = new(job);

    private static ObjectModel Model => ObjectModel.Current;

    public void Read(DecodingReader text)
    {
        var line = new TextBuffer();
        long number = 1, read = 0;
        for (; text.TryReadLine(line, number); number++)
        {
            if (!Lines.IsNoise(line.Span) && TryRead(line.ToString(), number))
                read++;
        }

        job.Tell($"-Parser gave rows for {Quote.Count(read)} lines, and {Quote.Count(number - 1 - read)} were skipped.");
    }

    private static bool IsEnd(object? result) => Model.Unwrap(result) is var value && ObjectRow.IsPlainValue(value) && value is not (IRanged or RangeSet);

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
            return results is [var only] && ObjectModel.ItemsOf(Model.Unwrap(only)) is { } items ? [.. items.Cast<object?>()] : results;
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
