using System.Collections.Concurrent;
using System.Data.Common;

namespace Ranges.Store.Database;

/// <summary>
/// A connection. Calls to a server run on a thread of the link's own, so that the caller can give up on one that is never
/// answered. Nothing more is sent after that, least of all a commit. A pool thread would not do: writers that wait for
/// the lock could take all of those from the one that holds it.
/// </summary>
internal sealed class Link : IDisposable
{
    private const int Page = 2_000;

    private readonly DbConnection _connection;
    private readonly BlockingCollection<Task>? _calls;
    private Task? _last;

    /// <param name="connection">Not yet open.</param>
    /// <param name="patience">Null for a file, which is called directly.</param>
    public Link(DbConnection connection, Patience? patience)
    {
        (_connection, Patience) = (connection, patience);
        if (patience is null)
            return;
        _calls = [];
        new Thread(Serve) { IsBackground = true, Name = "Ranges store" }.Start();
    }

    public Patience? Patience { get; set; }

    /// <summary>What the last failed call threw.</summary>
    public Exception? Failure { get; private set; }

    public void Call(Action<DbConnection> call)
    {
        try
        {
            if (_calls is null)
            {
                call(_connection);
                return;
            }

            _last = new Task(() => call(_connection));
            _calls.Add(_last);
            Patience!.Await(_last);
            _last.GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            Failure = error;
            throw;
        }
    }

    /// <summary>The rows of all statements in a text, fetched a page at a time. Values are the parameters @p0, @p1 and so on.</summary>
    /// <remarks>
    /// Each statement is stepped through here. After one that returns rows, such as a pragma, the SQLite provider's
    /// ExecuteNonQuery hides the errors of the rest, and a BEGIN that failed unseen would leave a writer without the lock.
    /// </remarks>
    public IEnumerable<Cells> Rows(string sql, params object?[] values)
    {
        DbCommand command = Command(sql, values);
        DbDataReader? reader = null;
        var page = new List<Cells>();
        for (bool hasMore = true; hasMore; page.Clear())
        {
            Call(_ =>
            {
                reader ??= command.ExecuteReader();
                hasMore = Fill(page, reader);
                if (hasMore)
                    return;
                reader.Dispose();
                command.Dispose();
            });
            foreach (Cells row in page)
                yield return row;
        }
    }

    /// <summary>Closing rolls back whatever was not committed. Behind a call that was given up on, it is left to happen later.</summary>
    public void Dispose()
    {
        if (_calls is null)
        {
            _connection.Dispose();
            return;
        }

        var closing = new Task(_connection.Dispose);
        _calls.Add(closing);
        _calls.CompleteAdding();
        if (_last?.IsCompleted != false)
            Task.WaitAny([closing], Patience.Least);
    }

    private static bool Fill(List<Cells> page, DbDataReader reader)
    {
        const int MostCharacters = 1 << 22;
        for (long characters = 0; page.Count < Page && characters < MostCharacters;)
        {
            if (!reader.Read())
            {
                if (reader.NextResult())
                    continue;
                return false;
            }

            object?[] values = new object?[reader.FieldCount];
            for (int i = 0; i < values.Length; i++)
            {
                object value = reader.GetValue(i);
                values[i] = value is DBNull ? null : value;
                characters += (value as string)?.Length ?? 0;
            }

            page.Add(new Cells(values));
        }

        return true;
    }

    private DbCommand Command(string sql, object?[] values)
    {
        DbCommand command = _connection.CreateCommand();
        command.CommandText = sql;
        for (int i = 0; i < values.Length; i++)
        {
            DbParameter parameter = command.CreateParameter();
            (parameter.ParameterName, parameter.Value) = ($"@p{i}", values[i] ?? DBNull.Value);
            command.Parameters.Add(parameter);
        }

        return command;
    }

    private void Serve()
    {
        foreach (Task call in _calls!.GetConsumingEnumerable())
            call.RunSynchronously(TaskScheduler.Default);
    }
}
