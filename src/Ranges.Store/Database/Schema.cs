namespace Ranges.Store.Database;

/// <summary>The tables of a store. docs/stores.md describes them; a change here needs a new version and a migration.</summary>
internal static class Schema
{
    public const long Newest = 2;

    /// <summary>
    /// They find the history of a value. They are no part of a format, so a store that release 1.0 made lacks them until
    /// it is upgraded or copied.
    /// </summary>
    private const string ValueIndexes = """
        CREATE INDEX IF NOT EXISTS allocation_by_value ON allocation (line, low) WHERE low = high;
        CREATE INDEX IF NOT EXISTS allocation_by_block ON allocation (line, low, high) WHERE low < high;
        """;

    /// <summary>Each table with its columns in format 1, and those that format 2 adds.</summary>
    private static readonly (string Table, string First, string Second)[] s_tables =
    [
        ("store", "version,changed,last_saved", ""),
        ("pool", "id,name,live_key,definition", ""),
        ("pool_event", "id,pool,time,actor,action,definition", ""),
        ("line", "id,pool,series,member", ""),
        ("allocation", "id,pool,time,actor,action,line,low,high,range_text,owner,owner_key,request_key,request,attributes,data", ",expires"),
        ("revocation", "id,allocation,time,actor,low,high,range_text", ",action"),
        ("attribute", "name,value,allocation", ""),
        ("holding", "line,low,high,allocation,request_key", ",revision,expires"),
        ("gap", "pool,list,place,spread,shape", ""),
        ("saved", "name_key,name,version,time,actor,content", ""),
        ("revision", "", "id,allocation,time,actor,owner,owner_key,attributes,data,expires"),
        ("quarantine", "", "line,low,high,ends"),
        ("nesting", "", "allocation,pool"),
    ];

    public static IEnumerable<string> TablesOf(long format) =>
        s_tables.Where(table => format > 1 || table.First.Length > 0).Select(table => table.Table);

    public static string ColumnsOf(string table, long format)
    {
        var (_, first, second) = Array.Find(s_tables, known => known.Table == table);
        return format > 1 ? first + second : first;
    }

    /// <summary>A new store has format 1, so that release 1.0 can use it until a call needs more.</summary>
    public static void Create(Transaction transaction)
    {
        Dialect dialect = transaction.Dialect;
        string id = dialect.IdType, key = dialect.KeyType, clustered = dialect.Clustered;
        dialect.Claim(transaction);
        transaction.Execute($"""
            CREATE TABLE store (version BIGINT NOT NULL, changed TEXT NOT NULL, last_saved BIGINT NOT NULL);
            INSERT INTO store VALUES (1, '0001-01-01T00:00:00.0000000Z', 0);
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
                name_key {key} NOT NULL PRIMARY KEY, name TEXT NOT NULL, version BIGINT NOT NULL,
                time TEXT NOT NULL, actor TEXT NOT NULL, content TEXT NOT NULL);
            {ValueIndexes}
            {dialect.Guards}
            {AppendOnly(dialect, "allocation", "revocation", "attribute", "line", "pool_event")}
            """);
        (transaction.Format, transaction.IsNewStore) = (1, true);
    }

    /// <summary>Brings a store to format 2 within the transaction of the call that needs it.</summary>
    /// <param name="transaction">A transaction that writes.</param>
    /// <param name="need">What needs it, as the start of a sentence.</param>
    public static void Upgrade(Transaction transaction, string need)
    {
        if (transaction.Format == 1)
            transaction.Dialect.Restructure(transaction, $"{need} needs store format 2, and upgrading to it", () => AddFormat2(transaction));
    }

    public static void AddFormat2(Transaction transaction)
    {
        Dialect dialect = transaction.Dialect;
        string id = dialect.IdType, key = dialect.KeyType;
        transaction.Execute($"""
            ALTER TABLE allocation ADD COLUMN expires {key};
            ALTER TABLE revocation ADD COLUMN action TEXT NOT NULL DEFAULT 'Released';
            ALTER TABLE holding ADD COLUMN revision BIGINT NOT NULL DEFAULT 0;
            ALTER TABLE holding ADD COLUMN expires {key};
            CREATE INDEX holding_by_expiry ON holding (line, expires) WHERE expires IS NOT NULL;
            CREATE TABLE revision (
                id {id} PRIMARY KEY, allocation BIGINT NOT NULL, time {key} NOT NULL, actor TEXT NOT NULL,
                owner TEXT, owner_key {key}, attributes TEXT, data TEXT, expires {key});
            CREATE INDEX revision_by_allocation ON revision (allocation);
            CREATE INDEX revision_by_owner ON revision (owner_key);
            CREATE TABLE quarantine (
                line BIGINT NOT NULL, low {key} NOT NULL, high {key} NOT NULL, ends {key} NOT NULL,
                PRIMARY KEY (line, low)){dialect.Clustered};
            CREATE INDEX quarantine_by_end ON quarantine (line, ends);
            CREATE TABLE nesting (allocation {id} PRIMARY KEY, pool BIGINT NOT NULL);
            CREATE INDEX nesting_by_pool ON nesting (pool);
            {ValueIndexes}
            {AppendOnly(dialect, "revision", "nesting")}
            UPDATE store SET version = 2;
            """);
        transaction.Format = 2;
    }

    public static void Drop(Transaction transaction) =>
        transaction.Execute(string.Concat(TablesOf(transaction.Format).Select(table => $"DROP TABLE {table};")));

    /// <summary>Reads the store's own row, and refuses a format that is not known.</summary>
    public static void Inspect(Transaction transaction)
    {
        // A reader whose snapshot is older than a restore sees the new tables, but none of their rows.
        if (transaction.Query("SELECT version, changed FROM store", row => row) is not [var store])
            throw new StoreReplacedException();
        long found = store.Number(0);
        if (found > Newest || (found > 1 && TablesOf(found).Except(transaction.Tables).Any()))
        {
            string known = found > Newest ? $"knows only up to {Newest}" : "knows that format with other tables";
            throw new RangeException(
                ErrorId.StoreTooNew,
                $"The store '{Quote.Printable(transaction.StoreName)}' has format {found}, but this release {known}. It was left as it is.",
                "Update the module.");
        }

        (transaction.Format, transaction.LastChange) = (found, store.Time(1));
    }

    private static string AppendOnly(Dialect dialect, params string[] tables) => string.Concat(tables.Select(dialect.AppendOnly));
}
