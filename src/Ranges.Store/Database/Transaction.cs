using System.Data.Common;
using Ranges.Allocating;

namespace Ranges.Store.Database;

/// <summary>One transaction on a store. Users' values reach SQL only as the parameters @p0, @p1 and so on.</summary>
internal sealed class Transaction(DbConnection connection, Dialect dialect, IWorkMonitor? monitor)
{
    private const int InsertBatch = 20_000;
    private const int ListBatch = 500;

    private string? _time;

    public static string Actor { get; } = $"{Environment.UserName}@{Environment.MachineName}";

    public IStoreOrigin Origin => dialect;

    public string StoreName => dialect.Name;

    /// <summary>The time of all that this transaction does. It lies after every earlier change, whatever the clock says.</summary>
    public string Time => _time ??= Stamp();

    /// <summary>Joins numbers or stored ordinals, never a user's text, into lists that are short enough for IN.</summary>
    public static IEnumerable<string> ListsOf(IEnumerable<string> literals) =>
        literals.Select((literal, index) => (literal, index))
            .GroupBy(item => item.index / ListBatch, item => item.literal)
            .Select(batch => string.Join(",", batch));

    /// <summary>The next id of a table that never loses a row. The write lock keeps it free.</summary>
    public long NextId(string table) => Number($"SELECT id FROM {table} ORDER BY id DESC LIMIT 1") + 1;

    /// <remarks>
    /// Each statement is stepped through here. After one that returns rows, such as a pragma, the SQLite provider's
    /// ExecuteNonQuery hides the errors of the rest, and a BEGIN that failed unseen would leave a writer without the lock.
    /// </remarks>
    public int Execute(string sql, params object?[] values)
    {
        using DbCommand command = Command(sql, values);
        using DbDataReader reader = command.ExecuteReader();
        while (reader.NextResult())
            continue;
        return reader.RecordsAffected;
    }

    public long Number(string sql, params object?[] values) => Query(sql, row => row.GetInt64(0), values).FirstOrDefault();

    public List<T> Query<T>(string sql, Func<DbDataReader, T> read, params object?[] values)
    {
        using DbCommand command = Command(sql, values);
        using DbDataReader reader = command.ExecuteReader();
        var rows = new List<T>();
        while (reader.Read())
            rows.Add(read(reader));
        return rows;
    }

    /// <summary>Numbers are Int64 and never null; all else is text or null.</summary>
    public void Insert(string table, string columns, IEnumerable<object?[]> rows)
    {
        List<object?[]> all = [.. rows];
        for (int done = 0; done < all.Count; done += InsertBatch)
        {
            if (done > 0)
                monitor?.Pulse("Writing to the store", (double)done / all.Count);
            dialect.Insert(connection, table, columns.Split(','), all.GetRange(done, Math.Min(InsertBatch, all.Count - done)));
        }
    }

    private DbCommand Command(string sql, object?[] values)
    {
        DbCommand command = connection.CreateCommand();
        command.CommandText = sql;
        for (int i = 0; i < values.Length; i++)
        {
            DbParameter parameter = command.CreateParameter();
            (parameter.ParameterName, parameter.Value) = ($"@p{i}", values[i] ?? DBNull.Value);
            command.Parameters.Add(parameter);
        }

        return command;
    }

    private string Stamp()
    {
        DateTime earliest = Stored.UtcTimeOf(Query("SELECT changed FROM store", row => row.GetString(0))[0]).AddTicks(1), now = dialect.UtcNow(this);
        string time = Stored.TextOf(now > earliest ? now : earliest);
        Execute("UPDATE store SET changed = @p0", time);
        return time;
    }
}
