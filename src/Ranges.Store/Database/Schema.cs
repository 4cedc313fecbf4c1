namespace Ranges.Store.Database;

/// <summary>The tables of a store. docs/allocation.md describes them; a change here needs a new version and a migration.</summary>
internal static class Schema
{
    public const long Version = 1;

    /// <summary>Ordinals are decimal text of this many digits, so that both engines sort all 128 bits alike.</summary>
    private const int OrdinalDigits = 39;

    public static string TextOf(Ordinal ordinal) => (ordinal.High == 0 ? Quote.Invariant(ordinal.Low) : Quote.Invariant(ordinal.Big)).PadLeft(OrdinalDigits, '0');

    public static Ordinal OrdinalOf(string text) => Kinds.Labels.LabelName.ValueOf(text.AsSpan().TrimStart('0') is { IsEmpty: false } digits ? digits : "0".AsSpan());

    /// <summary>What names, owners and keys are compared by: letter case does not tell them apart.</summary>
    public static string? KeyOf(string? name) => name is null ? null : Characters.AsKey(name).ToUpperInvariant();

    /// <summary>Refuses text that one of the engines could not keep or index whole.</summary>
    public static void CheckName(string? name, string what)
    {
        const int Longest = 400;
        if (name is not null && (name.Trim().Length == 0 || name.Length > Longest || name.Contains('\0')))
            throw new RangeException(ErrorId.InvalidArgument, $"{Quote.Of(name)} cannot be {what}.", $"Use 1 to {Longest} characters, and no NUL.");
    }

    public static void Create(Transaction transaction, Dialect dialect)
    {
        string key = dialect.KeyType;
        dialect.Claim(transaction);
        transaction.Execute($"""
            CREATE TABLE store (version BIGINT NOT NULL, last_id BIGINT NOT NULL, changed TEXT NOT NULL);
            INSERT INTO store VALUES ({Version}, 0, '');
            CREATE TABLE pool (id BIGINT PRIMARY KEY, name TEXT NOT NULL, live_key {key} UNIQUE, definition TEXT NOT NULL);
            CREATE TABLE line (id BIGINT PRIMARY KEY, pool BIGINT NOT NULL, series {key} NOT NULL, member TEXT NOT NULL, UNIQUE (pool, series));
            CREATE TABLE history (
                id BIGINT PRIMARY KEY, time {key} NOT NULL, actor TEXT NOT NULL, action TEXT NOT NULL, pool BIGINT NOT NULL,
                allocation BIGINT NOT NULL, line BIGINT NOT NULL, low {key}, high {key}, range_text TEXT NOT NULL,
                owner TEXT, owner_key {key}, request_key TEXT, request TEXT, attributes TEXT, data TEXT);
            CREATE INDEX history_by_owner ON history (pool, owner_key);
            CREATE TABLE holding (line BIGINT NOT NULL, low {key} NOT NULL, high {key} NOT NULL, allocation BIGINT NOT NULL, request_key {key}, PRIMARY KEY (line, low));
            CREATE INDEX holding_by_allocation ON holding (allocation);
            CREATE INDEX holding_by_key ON holding (request_key) WHERE request_key IS NOT NULL;
            CREATE TABLE attribute (allocation BIGINT NOT NULL, name {key} NOT NULL, value {key} NOT NULL, PRIMARY KEY (name, value, allocation));
            CREATE TABLE free (pool BIGINT NOT NULL, list BIGINT NOT NULL, place {key} NOT NULL, high {key} NOT NULL, spread {key} NOT NULL, PRIMARY KEY (pool, list, place));
            CREATE INDEX free_by_size ON free (pool, list, spread, place);
            CREATE TABLE saved (name_key {key} PRIMARY KEY, name TEXT NOT NULL, version BIGINT NOT NULL, time TEXT NOT NULL, actor TEXT NOT NULL, content TEXT NOT NULL);
            {dialect.Guards}
            """);
    }

    public static void CheckVersion(Transaction transaction)
    {
        long found = transaction.Number("SELECT version FROM store");
        if (found > Version)
            throw new RangeException(ErrorId.StoreTooNew, $"The store {Quote.Of(transaction.StoreName)} has format {found}, but this release knows only up to {Version}. It was left as it is.", "Update the module.");
    }
}
