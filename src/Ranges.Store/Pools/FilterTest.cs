using Ranges.Allocating;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>
/// A filter, made ready for one pool. The database finds candidates through one index, by what an allocation has been at
/// any time; this decides by what a row says.
/// </summary>
internal sealed class FilterTest
{
    private readonly StoredPool _pool;
    private readonly AllocationFilter _filter;
    private readonly HashSet<string>? _owners;
    private readonly HashSet<string>? _keys;
    private readonly List<(string Name, string? Text)> _attributes;

    public FilterTest(StoredPool pool, AllocationFilter filter)
    {
        (_pool, _filter, _owners, _keys) = (pool, filter, KeysOf(filter.Owners), KeysOf(filter.Keys));
        _attributes =
        [
            .. FieldTable.Pairs(filter.Attributes).Select(wanted =>
                (wanted.Name, pool.Definition.Attributes.Find(wanted.Name) is { } rule ? AttributeRule.SearchText(rule.Convert(wanted.Value)) : null)),
        ];
    }

    /// <summary>Conditions on the allocation a, which between them find all that ever had one of the owners.</summary>
    public IEnumerable<Clause> ByOwner()
    {
        Dialect dialect = _pool.Transaction.Dialect;
        foreach (object owners in _pool.Transaction.Pack(_owners!))
        {
            yield return new Clause($"a.pool = @p0 AND {dialect.IsAmong("a.owner_key", "@p1")}", owners);
            if (_pool.HasFormat2)
                yield return new Clause($"a.pool + 0 = @p0 AND a.id IN (SELECT allocation FROM revision WHERE {dialect.IsAmong("owner_key", "@p1")})", owners);
        }
    }

    public IEnumerable<Clause> ByHeldKey() => _pool.Transaction.Pack(_keys!)
        .Select(keys => new Clause($"h.request_key IS NOT NULL AND {_pool.Transaction.Dialect.IsAmong("h.request_key", "@p1")}", keys));

    /// <summary>Runs a query on the allocation a, narrowed by a clause and by the attributes. @p0 is the pool.</summary>
    public List<T> Query<T>(string select, Clause clause, Func<Cells, T> read)
    {
        if (_attributes.Exists(wanted => wanted.Text is null))
            return [];
        List<object?> values = [_pool.Id, .. clause.Values];
        string sql = $"{select} AND {clause.Sql}";
        foreach (var (name, text) in _attributes)
        {
            sql += $" AND a.id IN (SELECT allocation FROM attribute WHERE name = @p{values.Count} AND value = @p{values.Count + 1})";
            values.AddRange([Stored.KeyOf(name), text]);
        }

        return _pool.Transaction.Query(sql, read, [.. values]);
    }

    public bool HasKey(string? key) => IsAmong(key, _keys);

    public bool Passes(Allocation one) => IsAmong(one.Owner, _owners) && HasKey(one.Key)
        && _filter.Values?.Clip(one.Run).Any() != false
        && (_filter.ExpiresBy is null || one.Record.Expires <= _filter.ExpiresBy)
        && _attributes.TrueForAll(wanted => one.Attribute?[wanted.Name] is { } value && AttributeRule.SearchText(value) == wanted.Text);

    private static HashSet<string>? KeysOf(IEnumerable<string>? names) => names is null ? null : [.. names.Select(name => Stored.KeyOf(name)!)];

    private static bool IsAmong(string? name, HashSet<string>? keys) => keys is null || (name is not null && keys.Contains(Stored.KeyOf(name)!));
}
