using Ranges.Allocating;

namespace Ranges.Store.Database;

/// <summary>One transaction on a store. Users' values reach SQL only as the parameters @p0, @p1 and so on.</summary>
internal sealed class Transaction(Link link, Dialect dialect, bool writes, IWorkMonitor? monitor)
{
    private const int InsertBatch = 5_000;
    private const int InsertCharacters = 1 << 23;
    private const int ListBatch = 500;
    private const int TextBatch = 10_000;

    private DateTime? _now;
    private string? _time;
    private List<string>? _tables;

    public static string Actor { get; } = $"{Environment.UserName}@{Environment.MachineName}";

    public IStoreOrigin Origin => dialect;

    public Dialect Dialect => dialect;

    public string StoreName => dialect.Name;

    /// <summary>The store's format, which an upgrade raises midway.</summary>
    public long Format { get; set; }

    /// <summary>Whether this transaction has made the store.</summary>
    public bool IsNewStore { get; set; }

    /// <summary>The time of the last change before this transaction, in UTC.</summary>
    public DateTime LastChange { get; set; }

    /// <summary>The tables that there were when the transaction began.</summary>
    public List<string> Tables => _tables ??= dialect.TablesOf(this);

    /// <summary>What the user is to be told before the commit.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The store's present in UTC, one moment for the whole transaction. It is never before the last change.</summary>
    public DateTime Now => _now ??= new DateTime(Math.Max(dialect.UtcNow(this).Ticks, LastChange.Ticks + (writes ? 1 : 0)), DateTimeKind.Utc);

    /// <summary>Joins numbers or stored ordinals, never a user's text, into lists that are short enough for IN.</summary>
    public static IEnumerable<string> ListsOf(IEnumerable<string> literals) =>
        Batches(literals, ListBatch).Select(batch => string.Join(",", batch));

    /// <summary>Packs texts into parameters for <see cref="Dialect.IsAmong"/>.</summary>
    public IEnumerable<object> Pack(IEnumerable<string> texts) => Batches(texts, TextBatch).Select(dialect.Pack);

    /// <summary>Notes that the store changes, and gives the time of all that this transaction does, as it is stored.</summary>
    public string Stamp()
    {
        if (_time is null)
        {
            _time = Stored.TextOf(Now);
            Execute("UPDATE store SET changed = @p0", _time);
        }

        return _time;
    }

    public bool HasRaised(Exception error) => link.Failure == error;

    /// <summary>The next id of a table that never loses a row. The write lock keeps it free.</summary>
    public long NextId(string table) => Number($"SELECT id FROM {table} ORDER BY id DESC LIMIT 1") + 1;

    public void Execute(string sql, params object?[] values) => Query(sql, row => row, values);

    public long Number(string sql, params object?[] values) => Query(sql, row => row.Number(0), values).FirstOrDefault();

    public List<T> Query<T>(string sql, Func<Cells, T> read, params object?[] values) => [.. Rows(sql, values).Select(read)];

    /// <summary>Rows as they arrive. They must be read to the end before the next statement.</summary>
    public IEnumerable<Cells> Rows(string sql, params object?[] values) => link.Rows(sql, values);

    /// <summary>Numbers are Int64 and never null; all else is text or null. Only a batch of the rows is in memory at a time.</summary>
    /// <remarks>Cells beyond the columns are left out.</remarks>
    public void Insert(string table, string columns, IEnumerable<object?[]> rows, bool skipsKnown = false)
    {
        var batch = new List<object?[]>();
        long characters = 0;
        foreach (object?[] row in rows)
        {
            batch.Add(row);
            foreach (object? cell in row)
                characters += (cell as string)?.Length ?? 0;
            if (batch.Count < InsertBatch && characters < InsertCharacters)
                continue;
            Write();
            monitor?.Pulse("Writing to the store");
        }

        if (batch.Count > 0)
            Write();

        void Write()
        {
            string ending = skipsKnown ? " ON CONFLICT DO NOTHING" : "";
            link.Call(connection => dialect.Insert(connection, table, columns.Split(','), batch, ending));
            (batch, characters) = ([], 0);
        }
    }

    private static IEnumerable<string[]> Batches(IEnumerable<string> items, int size) =>
        items.Select((item, index) => (item, index)).GroupBy(one => one.index / size, one => one.item).Select(batch => batch.ToArray());
}
