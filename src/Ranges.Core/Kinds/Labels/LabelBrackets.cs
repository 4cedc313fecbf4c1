namespace Ranges.Kinds.Labels;

/// <summary>Reads names with lists of numbers in brackets, such as rack[1-2]n[01-04,07].</summary>
internal static class LabelBrackets
{
    public const string TooManyAdvice = "Only the last number of a name may vary without limit. Split it into smaller parts.";
    private const int MostBrackets = 8;

    public static string TooMany => $"expands to more than {Quote.Count(Limits.LabelExpansion)} names.";

    public static bool TryParse(string item, ParseState state)
    {
        // Pieces alternate: text, list, text, list, text.
        string[] pieces = item.Split('[', ']');
        if (pieces.Length % 2 == 0 || pieces.Length > (2 * MostBrackets) + 1 || !BracketsAlternate(item))
            return false;

        var lists = new List<Run[]>();
        for (int i = 1; i < pieces.Length; i += 2)
        {
            if (!TryParseNumbers(pieces[i], state, out Run[] numbers))
                return false;
            lists.Add(numbers);
        }

        string suffix = pieces[pieces.Length - 1];
        bool lastIsFree = !suffix.Any(Characters.IsDigit);
        double names = 1;
        foreach (Run[] list in lists.Take(lists.Count - (lastIsFree ? 1 : 0)))
            names *= list.Sum(run => (double)run.Size);
        if (names > Limits.LabelExpansion || (names > 1 && names * lists[lists.Count - 1].Length > Limits.LabelExpansion && lastIsFree))
            return state.Fail(ErrorId.LimitExceeded, TooMany, TooManyAdvice);

        IEnumerable<string> prefixes = [pieces[0]];
        for (int i = 0; i < lists.Count - 1; i++)
        {
            var (list, after) = (lists[i], pieces[(2 * i) + 2]);
            prefixes = prefixes.SelectMany(prefix => list.SelectMany(run => run.Members()).Select(number => prefix + number + after));
        }

        return prefixes.All(prefix => lists[lists.Count - 1].All(numbers => TryAdd(prefix, numbers, suffix, state)));
    }

    private static bool BracketsAlternate(string item) =>
        item.Where(c => c is '[' or ']').Select((c, index) => c == (index % 2 == 0 ? '[' : ']')).All(right => right);

    private static bool TryParseNumbers(string list, ParseState state, out Run[] numbers)
    {
        int before = state.Runs.Count;
        bool wasInferring = state.IsInferring;
        state.IsInferring = false;
        bool parsed = list.Split(',').All(item => item.Replace("..", "-").Split('-', '–', '—').Select(end => end.Trim()).ToArray() switch
        {
            var ends when !ends.All(end => Characters.AreDigits(end.AsSpan())) => false,
            [var only] => ItemParser.TryParseValue(LabelKind.Instance, only.AsSpan(), state),
            [var start, var end] => ItemParser.TryParsePair(LabelKind.Instance, start.AsSpan(), end.AsSpan(), state),
            _ => false,
        });
        state.IsInferring = wasInferring;
        numbers = state.Runs.Span.Slice(before).ToArray();
        state.Runs.Truncate(before);
        return parsed;
    }

    private static bool TryAdd(string prefix, Run numbers, string suffix, ParseState state)
    {
        if (suffix.Length > 0 && Characters.IsDigit(suffix[0]))
            return numbers.Members().All(number => TryAddBetween(prefix + number + suffix, prefix + number + suffix, state));

        // Digits before the bracket are part of the same number, so each digit count is a range of its own.
        var parts = new RunList();
        if (prefix.Length > 0 && Characters.IsDigit(prefix[prefix.Length - 1]))
            numbers.Series.Canonicalize(numbers.Start, numbers.End, parts);
        else
            parts.Add(numbers);
        return parts.ToArray().All(part => TryAddBetween(prefix + part.StartValue + suffix, prefix + part.EndValue + suffix, state));
    }

    private static bool TryAddBetween(string first, string last, ParseState state)
    {
        if (!LabelName.IsValid(first.AsSpan()) || !LabelName.IsValid(last.AsSpan()) || !LabelName.TryAlign(first, last, out Run start, out Run end))
            return false;
        state.Runs.Add(new Run(LabelKind.Spanning(start, end), start.Start, end.End));
        return true;
    }
}
