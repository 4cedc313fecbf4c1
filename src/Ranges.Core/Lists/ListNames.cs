namespace Ranges.Lists;

/// <summary>The names of the lists in one comparison, and the name of the Boolean property that each gets.</summary>
internal sealed class ListNames
{
    private static readonly string[] s_taken =
    [
        "Start", "End", "Size", "Kind", "Group", "Present", "Missing", "Columns", "Text", "Count", "Length",
        "Equals", "GetHashCode", "GetType", "ToString", "PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames",
    ];

    public ListNames(IReadOnlyList<string> names)
    {
        if (names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1 || same.Key.Length == 0) is { } bad)
        {
            throw new RangeException(
                ErrorId.InvalidArgument,
                $"{Quote.Of(bad.Key)} cannot name a list: it is blank or stands twice.",
                "Give each list its own name, with -Name.");
        }

        var taken = new HashSet<string>(s_taken, StringComparer.OrdinalIgnoreCase);
        Names = names;
        Properties = [.. names.Select(name =>
        {
            string property = name;
            while (taken.Contains(property) || (property != name && names.Contains(property, StringComparer.OrdinalIgnoreCase)))
                property = "In" + property;
            taken.Add(property);
            return property;
        })];
    }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<string> Properties { get; }
}
