namespace Ranges.Kinds.Labels;

/// <summary>What may pass for a name where no one has said that the kind is Label. Almost any text could be one.</summary>
internal static class LabelLooks
{
    private const string JoinAdvice =
        "Use Join-RangeSet: -Operation Except for !, Intersect for & and SymmetricDifference for ^.";

    /// <summary>Whether text shows that the kind is Label. False for what may be a damaged number, date or address.</summary>
    public static bool Suggests(string name)
    {
        if (name[0] is '*' or '#' or '+' && !name.Contains("["))
            return Characters.AreDigits(name.AsSpan(1)) && (name[0] != '+' || name.Length > 7);
        return (char.IsLetter(name[0]) || name[0] is '_' or '[' or '*' or '#' or '+')
            && name.Any(Characters.IsDigit) && !name.Contains(":") && ForeignText.Describe(name.AsSpan()) is null
            && !DateText.LooksLikeSpreadsheetDate(name);
    }

    /// <summary>Whether text may be read as a name, by what is known of the kind. If not, the state may say why.</summary>
    public static bool Admits(string name, ParseState state)
    {
        if (state.IsInferring)
            return Suggests(name) && !HasFullWidthDigit(name);
        if (HasSetOperator(name))
        {
            if (state.KindWasInferred)
                return state.Fail(ErrorId.InvalidRange, "holds a set operator, which list text does not have.", JoinAdvice);
            state.WarnOnce("SetOperator", $"{Quote.Of(name)} was read as names, not as a set operation. {JoinAdvice}");
        }

        if (!state.KindWasInferred)
            return true;
        return ForeignText.Describe(name.AsSpan()) is { } sort
            ? state.Fail(ErrorId.InvalidRange, $"looks like {sort}, not like a name.", ForeignText.Advice)
            : !HasFullWidthDigit(name);
    }

    /// <summary>
    /// For web01-20, web[01-20]. A name with several dashes between digits, such as a SID, is plainly one name.
    /// </summary>
    public static string? SuggestBrackets(string name)
    {
        var numbers = LabelName.Numbers(name);
        if (numbers.Zip(numbers.Skip(1), (a, b) => (a, b))
            .Where(pair => pair.a.Start + pair.a.Length + 1 == pair.b.Start && name[pair.b.Start - 1] == '-')
            .ToList() is not [var (from, to)])
        {
            return null;
        }
        string low = name.Substring(from.Start, from.Length), high = name.Substring(to.Start, to.Length);
        bool couldBeRange = low.Length == high.Length
            ? string.CompareOrdinal(low, high) < 0
            : low.Length < high.Length && high[0] != '0';
        return couldBeRange ? $"{name.Substring(0, from.Start)}[{low}-{high}]{name.Substring(to.Start + to.Length)}" : null;
    }

    /// <summary>ClusterShell's operators, at the start or after a number. R&amp;D01 is a name.</summary>
    private static bool HasSetOperator(string name) =>
        name.AsSpan().LastIndexOfAny('!', '&', '^') is >= 0 and int at && (at == 0 || name.Take(at).Any(Characters.IsDigit));

    private static bool HasFullWidthDigit(string name)
    {
        foreach (char c in name)
        {
            if (c is >= '０' and <= '９')
                return true;
        }

        return false;
    }
}
