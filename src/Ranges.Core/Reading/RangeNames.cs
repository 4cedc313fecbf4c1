namespace Ranges.Reading;

/// <summary>The names by which columns say that they hold ranges.</summary>
internal static class RangeNames
{
    private static readonly string[][] s_ends =
        [["start", "end"], ["from", "to"], ["first", "last"], ["min", "max"], ["lower", "upper"], ["low", "high"], ["begin", "end"], ["start", "stop"]];

    private static readonly string[][] s_sizes = [["start", "size"], ["start", "count"], ["start", "length"]];

    /// <summary>The candidates of the best rank: whole names before parts of names, and ends before sizes.</summary>
    public static List<ColumnChoice> Candidates(IReadOnlyList<string> names)
    {
        var normal = new List<string>();
        foreach (string name in names)
            normal.Add(Column.Normalize(name));
        var found = new List<ColumnChoice>();
        for (int rank = 0; rank < 4 && found.Count == 0; rank++)
        {
            foreach (string[] words in rank < 2 ? s_ends : s_sizes)
                AddPairs(names, normal, words, whole: rank % 2 == 0, isSize: rank >= 2, found);
        }

        if (found.Count == 0 && Math.Max(normal.IndexOf("range"), normal.IndexOf("ranges")) is >= 0 and int range)
            found.Add(new ColumnChoice { Text = Column.At(names, range) });
        return found;
    }

    private static void AddPairs(
        IReadOnlyList<string> names,
        List<string> normal,
        string[] words,
        bool whole,
        bool isSize,
        List<ColumnChoice> found)
    {
        for (int first = 0; first < normal.Count; first++)
        {
            string name = normal[first];
            int at = name.IndexOf(words[0], StringComparison.Ordinal);
            bool isOfSet = name == "minimum" && (normal.Contains("rangecount") || normal.Contains("text"));
            if (at < 0 || (whole && name != words[0]) || name == "firstname" || isOfSet)
                continue;
            string partner = name.Remove(at, words[0].Length).Insert(at, words[1]);
            for (int second = 0; second < normal.Count; second++)
            {
                if (normal[second] == partner)
                {
                    found.Add(new ColumnChoice
                    {
                        Start = Column.At(names, first),
                        End = isSize ? null : Column.At(names, second),
                        Size = isSize ? Column.At(names, second) : null,
                    });
                }
            }
        }
    }
}
