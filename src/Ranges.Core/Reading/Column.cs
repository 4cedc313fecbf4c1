namespace Ranges.Reading;

/// <summary>A column as the user named it: by name, by number from 1, or as a function of the row.</summary>
internal sealed class Column(string name)
{
    public string Name { get; } = name;

    public int? Number { get; init; }

    public Func<object, object?>? Compute { get; init; }

    /// <summary>Rows that lack it are read without it.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Once the column has been found in a row: its index among the row's names.</summary>
    public int Index { get; init; } = -1;

    /// <summary>A name without what does not tell columns apart: case, spaces, underscores and dashes.</summary>
    public static string Normalize(string name)
    {
        var letters = new TextBuffer();
        foreach (char c in name)
        {
            if (!char.IsWhiteSpace(c) && c is not ('_' or '-'))
                letters.Append(char.ToLowerInvariant(c));
        }

        return letters.ToString();
    }

    public static Column At(IReadOnlyList<string> names, int index) => new(names[index]) { Index = index };

    /// <summary>This column among a row's names, or null.</summary>
    public Column? FindIn(IReadOnlyList<string> names)
    {
        if (Compute is not null)
            return this;
        if (Number is { } number)
            return number <= names.Count ? At(names, number - 1) : null;
        int loose = -1, looseCount = 0;
        for (int i = 0; i < names.Count; i++)
        {
            if (names[i].Equals(Name, StringComparison.OrdinalIgnoreCase))
                return At(names, i);
            if (Normalize(names[i]) == Normalize(Name))
                (loose, looseCount) = (i, looseCount + 1);
        }

        return looseCount == 1 ? At(names, loose) : null;
    }
}
