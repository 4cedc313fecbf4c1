using Ranges.Allocating;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>What a pool holds, and once held, under the keys of one call.</summary>
internal sealed class KeyBook
{
    /// <summary>No index finds a released key, so a call without rows looks only this many releases back.</summary>
    private const int RecentReleases = 1_000;

    private readonly StoredPool _pool;
    private readonly Dictionary<string, List<Allocation>> _held;

    public KeyBook(StoredPool pool, IEnumerable<Terms> terms)
    {
        List<string> keys = [.. terms.Select(one => one.Key).OfType<string>()];
        _pool = pool;
        _held = new AllocationQuery(pool, new AllocationFilter { Keys = keys }).Live()
            .OrderBy(held => held.Id)
            .GroupBy(held => Stored.KeyOf(held.Key)!)
            .ToDictionary(same => same.Key, same => same.ToList());
    }

    public static string Describe(Run run, string? owner) => Quote.Of(run) + (owner is null ? "" : $" for {Quote.Of(owner)}");

    /// <summary>In the order in which it was granted; null if nothing is.</summary>
    public List<Allocation>? HeldUnder(string? key) => key is not null && _held.TryGetValue(Stored.KeyOf(key)!, out var held) ? held : null;

    /// <summary>Warns of keys that get new values although they have had others.</summary>
    public void WarnOfReleased(IReadOnlyList<Terms> granted)
    {
        List<Terms> keyed = [.. granted.Where(terms => terms.Key is not null)];
        if (keyed.Count == 0)
            return;
        var last = new Dictionary<string, string>();
        long after = keyed[0].Place.Length > 0 ? 0 : _pool.Transaction.NextId("revocation") - 1 - RecentReleases;
        foreach (Cells release in _pool.Transaction.Rows(
            """
            SELECT a.request_key, a.range_text FROM revocation r CROSS JOIN allocation a
            WHERE r.id > @p1 AND a.id = r.allocation AND a.pool + 0 = @p0 AND a.request_key IS NOT NULL ORDER BY r.id
            """,
            _pool.Id,
            after))
        {
            last[Stored.KeyOf(release.Text(0))!] = release.Text(1);
        }

        List<Terms> again = keyed.FindAll(terms => last.ContainsKey(Stored.KeyOf(terms.Key)!));
        if (again is not [var first, ..])
            return;
        string others = again.Count == 1 ? "" : $" So it is with {Quote.Count(again.Count - 1)} more: {Quote.List(again.Skip(1).Select(one => one.Key!))}.";
        _pool.Transaction.Warnings.Add(
            $"{(first.Place.Length > 0 ? first.Place + ": " : "")}The key {Quote.Of(first.Key)} had {Quote.Of(last[Stored.KeyOf(first.Key)!])} "
                + $"in the pool {Quote.Of(_pool.Name)}, which was released or has expired, so it gets a new allocation.{others}");
    }
}
