using Ranges.Reading.Trees;

namespace Ranges.Reading;

/// <summary>A column as the user named it: by name or dotted path, by number from 1, or as a function of the row.</summary>
internal sealed class Column(string name)
{
    private ColumnPath? _path;

    public string Name { get; } = name;

    /// <summary>The parameter that named it, if one did.</summary>
    public string? Option { get; init; }

    public ColumnPath Path => _path ??= new ColumnPath(Name);

    /// <summary>Once the column has been found in a row: whether its name is a path into that row.</summary>
    public bool IsNested { get; init; }

    /// <summary>Whether its cell stands in the row as it is.</summary>
    public bool IsStored => Compute is null && !IsNested;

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
            if (!IsFiller(c))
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
        int index = Number is { } number ? (number <= names.Count ? number - 1 : -1) : IndexOf(Name, names);
        return index < 0 ? null : At(names, index);
    }

    /// <summary>
    /// Where a name stands in any letter case or, if only once so, apart from spaces, underscores and dashes; else -1.
    /// </summary>
    public static int IndexOf(string name, IReadOnlyList<string> names)
    {
        for (int i = 0; i < names.Count; i++)
        {
            if (names[i].Equals(name, StringComparison.OrdinalIgnoreCase))
                return i;
        }

        int loose = -1;
        for (int i = 0; i < names.Count; i++)
        {
            if (!AreAlike(names[i], name))
                continue;
            if (loose >= 0)
                return -1;
            loose = i;
        }

        return loose;
    }

    private static bool IsFiller(char c) => char.IsWhiteSpace(c) || c is '_' or '-';

    public static bool AreAlike(string a, string b)
    {
        for (int i = 0, j = 0; ; i++, j++)
        {
            while (i < a.Length && IsFiller(a[i]))
                i++;
            while (j < b.Length && IsFiller(b[j]))
                j++;
            if (i == a.Length || j == b.Length)
                return i == a.Length && j == b.Length;
            if (char.ToLowerInvariant(a[i]) != char.ToLowerInvariant(b[j]))
                return false;
        }
    }
}
