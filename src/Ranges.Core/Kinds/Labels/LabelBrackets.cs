using System.Text.RegularExpressions;

namespace Ranges.Kinds.Labels;

/// <summary>Reads names with lists of numbers in brackets, such as rack[1-2]n[01-04,07].</summary>
internal static class LabelBrackets
{
    public const string TooManyAdvice = "Only the last number of a name may vary without limit. Split it into smaller parts.";
    public const int MostBrackets = 8;

    public static string TooMany => $"expands to more than {Quote.Count(Limits.LabelExpansion)} names.";

    /// <summary>Turns the shell's node{7..11..2} and Ansible's node[7:11:2] into node[7-11/2].</summary>
    public static string Respell(string item) => item.IndexOfAny([':', '{']) < 0 ? item : Regex.Replace(
        item,
        @"\{(?<a>[0-9]+)\.\.(?<b>[0-9]+)(\.\.(?<step>[0-9]+))?\}|\[(?<a>[0-9]+):(?<b>[0-9]+)(:(?<step>[0-9]+))?\]",
        match => $"[{match.Groups["a"]}-{match.Groups["b"]}{(match.Groups["step"].Success ? "/" : "")}{match.Groups["step"]}]");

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
        if (names > Limits.LabelExpansion
            || (names > 1 && names * lists[lists.Count - 1].Length > Limits.LabelExpansion && lastIsFree))
        {
            return state.Fail(ErrorId.LimitExceeded, TooMany, TooManyAdvice);
        }

        IEnumerable<string> prefixes = [pieces[0]];
        for (int i = 0; i < lists.Count - 1; i++)
        {
            var (list, after) = (lists[i], pieces[(2 * i) + 2]);
            prefixes = prefixes.SelectMany(
                prefix => list.SelectMany(run => run.Members()).Select(number => prefix + number + after));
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
        bool parsed = list.Split(',').All(item => TryParseNumber(item, state) && IsFew(state.Runs.Count - before, list, state));
        state.IsInferring = wasInferring;
        numbers = state.Runs.Span.Slice(before).ToArray();
        state.Runs.Truncate(before);
        return parsed;
    }

    /// <summary>Steps could make a short list stand for any number of ranges.</summary>
    private static bool IsFew(int ranges, string list, ParseState state) =>
        ranges <= list.Length || Steps.IsWithinLimit(ranges, state);

    private static bool TryParseNumber(string item, ParseState state)
    {
        string[] parts = item.Split('/');
        string[] ends = [.. parts[0].Replace("..", "-").Split('-', '–', '—').Select(end => end.Trim())];
        if (ends.Length > 2 || parts.Length > ends.Length || !ends.All(end => Characters.AreDigits(end.AsSpan())))
            return false;
        if (ends.Length == 1)
            return ItemParser.TryParseValue(LabelKind.Instance, ends[0].AsSpan(), state);
        ulong step = 1;
        int before = state.Runs.Count;
        return (parts.Length == 1 || Characters.TryParseDigits(parts[1].AsSpan().Trim(), 10, 18, out step))
            && ItemParser.TryParsePair(LabelKind.Instance, ends[0].AsSpan(), ends[1].AsSpan(), state)
            && (state.Runs.Count == before || Steps.TryThin(step, state));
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
        return parts.ToArray().All(
            part => TryAddBetween(prefix + part.StartValue + suffix, prefix + part.EndValue + suffix, state));
    }

    private static bool TryAddBetween(string first, string last, ParseState state)
    {
        if (!LabelName.IsValid(first.AsSpan()) || !LabelName.IsValid(last.AsSpan())
            || !LabelName.TryAlign(first, last, out Run start, out Run end))
        {
            return false;
        }

        state.Runs.Add(new Run(LabelKind.Spanning(start, end), start.Start, end.End));
        return true;
    }
}
