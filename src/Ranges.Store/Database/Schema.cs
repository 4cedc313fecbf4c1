namespace Ranges.Store.Database;

/// <summary>The tables of a store. docs/allocation.md describes them; a change here needs a new version and a migration.</summary>
internal static class Schema
{
    public const long Version = 1;

    /// <summary>The tables whose rows are never changed or deleted.</summary>
    public static IReadOnlyList<string> AppendOnly { get; } = ["allocation", "revocation", "attribute", "line", "pool_event"];

    public static void Create(Transaction transaction, Dialect dialect)
    {
        string id = dialect.IdType, key = dialect.KeyType, clustered = dialect.Clustered;
        dialect.Claim(transaction);
        transaction.Execute($"""
            CREATE TABLE store (version BIGINT NOT NULL, changed TEXT NOT NULL, last_saved BIGINT NOT NULL);
            INSERT INTO store VALUES ({Version}, '0001-01-01T00:00:00.0000000Z', 0);
            CREATE TABLE pool (id {id} PRIMARY KEY, name TEXT NOT NULL, live_key {key} UNIQUE, definition TEXT NOT NULL);
            CREATE TABLE pool_event (
                id {id} PRIMARY KEY, pool BIGINT NOT NULL, time {key} NOT NULL, actor TEXT NOT NULL, action TEXT NOT NULL, definition TEXT NOT NULL);
            CREATE TABLE line (id {id} PRIMARY KEY, pool BIGINT NOT NULL, series {key} NOT NULL, member TEXT NOT NULL, UNIQUE (pool, series));
            CREATE TABLE allocation (
                id {id} PRIMARY KEY, pool BIGINT NOT NULL, time {key} NOT NULL, actor TEXT NOT NULL, action TEXT NOT NULL,
                line BIGINT NOT NULL, low {key} NOT NULL, high {key} NOT NULL, range_text TEXT NOT NULL,
                owner TEXT, owner_key {key}, request_key TEXT, request TEXT, attributes TEXT, data TEXT);
            CREATE INDEX allocation_by_owner ON allocation (pool, owner_key);
            CREATE TABLE revocation (
                id {id} PRIMARY KEY, allocation BIGINT NOT NULL, time {key} NOT NULL, actor TEXT NOT NULL,
                low {key} NOT NULL, high {key} NOT NULL, range_text TEXT NOT NULL);
            CREATE INDEX revocation_by_allocation ON revocation (allocation);
            CREATE TABLE attribute (
                name {key} NOT NULL, value {key} NOT NULL, allocation BIGINT NOT NULL, PRIMARY KEY (name, value, allocation)){clustered};
            CREATE TABLE holding (
                line BIGINT NOT NULL, low {key} NOT NULL, high {key} NOT NULL, allocation BIGINT NOT NULL, request_key {key},
                PRIMARY KEY (line, low), CHECK (low <= high)){clustered};
            CREATE INDEX holding_by_allocation ON holding (allocation);
            CREATE INDEX holding_by_key ON holding (request_key) WHERE request_key IS NOT NULL;
            CREATE TABLE gap (
                pool BIGINT NOT NULL, list BIGINT NOT NULL, place {key} NOT NULL, spread {key} NOT NULL, shape {key},
                PRIMARY KEY (pool, list, place)){clustered};
            CREATE INDEX gap_by_spread ON gap (pool, list, spread, place);
            CREATE INDEX gap_by_shape ON gap (pool, list, shape, place) WHERE shape IS NOT NULL;
            CREATE TABLE saved (
                name_key {key} NOT NULL PRIMARY KEY, name TEXT NOT NULL, version BIGINT NOT NULL, time TEXT NOT NULL, actor TEXT NOT NULL, content TEXT NOT NULL);
            {dialect.Guards}
            """);
    }

    public static void CheckVersion(Transaction transaction)
    {
        long found = transaction.Number("SELECT version FROM store");
        if (found > Version)
        {
            throw new RangeException(
                ErrorId.StoreTooNew,
                $"The store '{Quote.Printable(transaction.StoreName)}' has format {found}, but this release knows only up to {Version}. It was left as it is.",
                "Update the module.");
        }
    }
}
