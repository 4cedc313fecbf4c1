namespace Ranges.Kinds.Addresses;

/// <summary>IPv4 addresses with a star or a range for some octets, as nmap takes them: 10.9.0.* and 10.9.1-3.0-255.</summary>
internal sealed class OctetPattern
{
    private const int LongestText = 39;

    private readonly (uint Low, uint High)[] _octets = new (uint, uint)[4];

    /// <summary>The last octet that does not take every value. Each choice of the octets before it gives one range.</summary>
    private int Pivot => Math.Max(Array.FindLastIndex(_octets, octet => octet != (0, 255)), 0);

    /// <summary>Null for other text. A star at the end may stand for all the octets that are left.</summary>
    public static OctetPattern? Parse(ReadOnlySpan<char> text)
    {
        if (text.Length > LongestText || text.IndexOfAny('*', '-') < 0)
            return null;
        string[] parts = text.ToString().Split('.');
        if (parts.Length != 4 && !(parts.Length == 3 && parts[2] == "*"))
            return null;
        var pattern = new OctetPattern();
        for (int i = 0; i < 4; i++)
        {
            if (!TryParseOctet(i < parts.Length ? parts[i] : "*", out pattern._octets[i]))
                return null;
        }

        return pattern;
    }

    /// <summary>Reads a pattern of stars alone that is one network, and so may be an end of a range.</summary>
    public static bool TryParseNetwork(Series series, ReadOnlySpan<char> text, out Run value)
    {
        value = default;
        if (text is not [.., '*'] || text.IndexOf('-') >= 0 || Characters.Count(text, '.') != 3 || Parse(text) is not { } pattern)
            return false;
        value = pattern.RunAfter(series, 0, 0);
        return pattern.CountRanges() == 1;
    }

    public bool TryAdd(Series series, ParseState state)
    {
        if (state.IsSurveying)
            return true;
        if (_octets.Any(octet => octet.High < octet.Low))
        {
            return state.Fail(
                ErrorId.ReversedRange,
                "has an octet that ends before it starts.",
                "Write the lower number first, as in 10.9.1-3.*.");
        }

        if (!Steps.IsWithinLimit(CountRanges(), state))
            return false;
        Add(series, 0, 0, state.Runs);
        return true;
    }

    private static bool TryParseOctet(string text, out (uint Low, uint High) octet)
    {
        octet = (0, 255);
        if (text == "*")
            return true;
        string[] ends = (text is ['[', .., ']'] ? text.Substring(1, text.Length - 2) : text).Split('-');
        if (ends.Length > 2 || !Characters.TryParseDigits(ends[0].AsSpan(), 10, 3, out ulong low)
            || !Characters.TryParseDigits(ends[ends.Length - 1].AsSpan(), 10, 3, out ulong high))
        {
            return false;
        }

        octet = ((uint)low, (uint)high);
        return Math.Max(low, high) <= 255;
    }

    private long CountRanges() => _octets.Take(Pivot).Aggregate(1L, (count, octet) => count * (octet.High - octet.Low + 1));

    private void Add(Series series, int index, uint head, RunList runs)
    {
        if (index == Pivot)
        {
            runs.Add(RunAfter(series, index, head));
            return;
        }

        for (uint octet = _octets[index].Low; octet <= _octets[index].High; octet++)
            Add(series, index + 1, (head << 8) | octet, runs);
    }

    /// <summary>From the lowest to the highest address that starts with the octets before an index.</summary>
    private Run RunAfter(Series series, int index, uint head)
    {
        uint low = head, high = head;
        for (int i = index; i < 4; i++)
            (low, high) = ((low << 8) | _octets[i].Low, (high << 8) | _octets[i].High);
        return new Run(series, low, high);
    }
}
