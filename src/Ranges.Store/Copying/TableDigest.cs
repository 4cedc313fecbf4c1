namespace Ranges.Store.Copying;

/// <summary>A checksum of a table's rows in any order, since the engines return them in different ones.</summary>
internal sealed class TableDigest
{
    /// <summary>The constants of the 64-bit FNV-1a hash.</summary>
    private const ulong Basis = 14695981039346656037, Prime = 1099511628211;

    private ulong _sum;

    public long Count { get; private set; }

    public static TableDigest Of(IEnumerable<object?[]> rows)
    {
        var digest = new TableDigest();
        foreach (object?[] row in rows)
            digest.Add(row);
        return digest;
    }

    /// <summary>Passes the row on.</summary>
    public object?[] Add(object?[] row)
    {
        ulong hash = Basis;
        foreach (object? cell in row)
        {
            string text = cell as string ?? "";
            hash = Mix(Mix(hash, cell switch { null => 0UL, long => 1, _ => 2 }), unchecked((ulong)(cell as long? ?? text.Length)));
            foreach (char c in text)
                hash = Mix(hash, c);
        }

        _sum = unchecked(_sum + (hash ^ (hash >> 32)));
        Count++;
        return row;
    }

    public bool Matches(TableDigest other) => Count == other.Count && _sum == other._sum;

    private static ulong Mix(ulong hash, ulong value) => unchecked((hash ^ value) * Prime);
}
