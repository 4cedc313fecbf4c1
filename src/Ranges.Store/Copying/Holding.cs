using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Store.Copying;

/// <summary>A holding as its rows give it, which can be compared between stores without the kind of its pool.</summary>
/// <param name="Grant">The id and time of its grant, and its present owner.</param>
/// <param name="Low">As stored.</param>
/// <param name="High">As stored.</param>
/// <param name="Expires">As stored; text that sorts last for never.</param>
/// <param name="Shown">How it is reported.</param>
internal sealed record Holding((long Id, string Time, string? Owner) Grant, string Low, string High, string Expires, LostHolding Shown)
{
    public static long CountIn(Transaction transaction) =>
        transaction.Number($"SELECT COUNT(*) FROM holding h WHERE {IsHeld(transaction)}");

    public static List<Holding> AllOf(Transaction transaction)
    {
        var pools = new PoolCatalog(transaction, null).All().ToDictionary(pool => pool.Id);
        string present = transaction.Format > 1
            ? "CASE h.revision WHEN 0 THEN a.owner ELSE (SELECT owner FROM revision WHERE id = h.revision) END, COALESCE(h.expires, '~')"
            : "a.owner, '~'";
        List<Cells> rows = transaction.Query(
            $"""
            SELECT a.id, a.time, a.pool, a.request_key, a.range_text, a.low, a.high, h.line, h.low, h.high, {present}
            FROM holding h CROSS JOIN allocation a WHERE a.id = h.allocation AND {IsHeld(transaction)} ORDER BY h.line, h.low
            """,
            row => row);
        return rows.ConvertAll(row =>
        {
            StoredPool pool = pools[row.Number(2)];
            string low = row.Text(8), high = row.Text(9);
            string? owner = row.TextOrNull(10), piece = low == row.Text(5) && high == row.Text(6) ? null : TextOf(pool, row.Number(7), low, high);
            var shown = new LostHolding(pool.Name, piece ?? row.Text(4), owner, row.TextOrNull(3));
            return new Holding((row.Number(0), row.Text(1), Stored.KeyOf(owner)), low, high, row.Text(11), shown);
        });
    }

    /// <summary>Those of some holdings that another store does not have, from the same grant, for the same owner and as long.</summary>
    public static List<LostHolding> Lost(List<Holding> holdings, Transaction other)
    {
        var known = (holdings.Count == 0 ? [] : AllOf(other)).ToLookup(one => one.Grant);
        return [.. holdings.Where(one => !known[one.Grant].Any(theirs => theirs.Covers(one))).Select(one => one.Shown)];
    }

    private static string IsHeld(Transaction transaction) =>
        transaction.Format > 1 ? $"(h.expires IS NULL OR h.expires > '{Stored.TextOf(transaction.Now)}')" : "TRUE";

    /// <summary>Null for a kind made of script blocks, whose pieces are shown as the whole grant.</summary>
    private static string? TextOf(StoredPool pool, long line, string low, string high)
    {
        try
        {
            return pool.RunOf(line, low, high).ToString();
        }
        catch (RangeException error) when (error.Id == ErrorId.KindMismatch)
        {
            return null;
        }
    }

    private bool Covers(Holding other) => string.CompareOrdinal(Low, other.Low) <= 0 && string.CompareOrdinal(High, other.High) >= 0
        && string.CompareOrdinal(Expires, other.Expires) >= 0;
}
