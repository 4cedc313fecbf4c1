using System.Data.Common;
using System.Globalization;

namespace Ranges.Store.Database;

/// <summary>One transaction on a store. Users' values reach SQL only as the parameters @p0, @p1 and so on.</summary>
internal sealed class Transaction(DbConnection connection, Dialect dialect, IWorkMonitor? monitor)
{
    private const string TimeFormat = "yyyy-MM-ddTHH:mm:ss.fffffffZ";
    private const int InsertBatch = 20_000;

    private string? _time;

    public static string Actor => $"{Environment.UserName}@{Environment.MachineName}";

    public string StoreName => dialect.Name;

    /// <summary>The time of all that this transaction does. It never lies before the last change, whatever the clock says.</summary>
    public string Time
    {
        get
        {
            if (_time is null)
            {
                _time = new[] { TimeText(dialect.UtcNow(this)), Query("SELECT changed FROM store", row => row.GetString(0))[0] }.OrderBy(time => time, StringComparer.Ordinal).Last();
                Execute("UPDATE store SET changed = @p0", _time);
            }

            return _time;
        }
    }

    public static string TimeText(DateTime time) => time.ToUniversalTime().ToString(TimeFormat, CultureInfo.InvariantCulture);

    public static DateTime LocalTime(string text) => DateTime.ParseExact(text, TimeFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);

    /// <summary>The first of some numbers that this store has never used, and never will again.</summary>
    public long TakeIds(int count) => Number("UPDATE store SET last_id = last_id + @p0 RETURNING last_id", (long)count) - count + 1;

    public DbCommand Command(string sql, params object?[] values)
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

    public int Execute(string sql, params object?[] values)
    {
        using DbCommand command = Command(sql, values);
        return command.ExecuteNonQuery();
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
            dialect.Insert(this, table, columns.Split(','), all.GetRange(done, Math.Min(InsertBatch, all.Count - done)));
        }
    }
}
