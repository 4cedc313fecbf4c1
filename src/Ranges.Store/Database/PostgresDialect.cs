using System.Data.Common;
using System.Net;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using Npgsql;

namespace Ranges.Store.Database;

/// <summary>
/// A store in the schema "ranges" of a PostgreSQL database. The schema is fixed, so that no user's search path gives them a store of their
/// own.
/// </summary>
internal sealed class PostgresDialect : Dialect
{
    /// <summary>"RNGS", as the key of the advisory lock that writers take in turn.</summary>
    private const long WriteLock = 0x524E4753;

    private readonly NpgsqlConnectionStringBuilder _settings;

    private PostgresDialect(NpgsqlConnectionStringBuilder settings) => (_settings, Name) = (settings, PostgresAddress.Describe(settings));

    public override string Name { get; }

    public override string IdType => "BIGINT";

    public override string KeyType => "TEXT COLLATE \"C\"";

    /// <summary>
    /// Two constraints share the work, and need no extension. The first covers the ordinals below 2^64 in 64-bit ranges,
    /// which are much quicker to index. The second covers holdings that reach beyond, each line on its own stretch of one axis.
    /// </summary>
    public override string Guards => $"""
        ALTER TABLE holding ADD CONSTRAINT holding_no_overlap EXCLUDE USING gist (
            int8range({Signed("low")}, CASE WHEN high < '{LastNarrow}' THEN {Signed("high")} END, '[]') WITH &&,
            int8range(line, line, '[]') WITH &&) WHERE (low <= '{LastNarrow}');
        ALTER TABLE holding ADD CONSTRAINT holding_no_overlap_wide EXCLUDE USING gist (
            numrange(line * 1e39 + substr(low, 3)::numeric, line * 1e39 + substr(high, 3)::numeric, '[]') WITH &&) WHERE (high > '{LastNarrow}');
        CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'history is append-only'; END $$;
        """ + string.Concat(Schema.AppendOnly.Select(table =>
            $"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} EXECUTE FUNCTION refuse_change();"));

    private static string LastNarrow => Stored.TextOf(ulong.MaxValue);

    public static Dialect Create(string address, NetworkCredential? credential) => new PostgresDialect(PostgresAddress.Parse(address, credential));

    public override DbConnection Open(bool create)
    {
        var connection = new NpgsqlConnection(_settings.ConnectionString);
        connection.Open();
        return connection;
    }

    /// <remarks>Every query is written for an index, and the planner is kept to it even where a new table has no statistics yet.</remarks>
    public override void Begin(Transaction transaction, bool writes) => transaction.Execute($"""
        BEGIN ISOLATION LEVEL {(writes ? "READ COMMITTED" : "REPEATABLE READ")};
        SET LOCAL search_path = ranges; SET LOCAL lock_timeout = '1s';
        SET LOCAL enable_seqscan = off; SET LOCAL enable_bitmapscan = off; SET LOCAL enable_sort = off; SET LOCAL jit = off;
        SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off';
        {(writes ? $"SELECT pg_advisory_xact_lock({WriteLock})" : "")}
        """);

    public override bool HasSchema(Transaction transaction)
    {
        List<string> tables = transaction.Query(
            "SELECT relname::text FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = 'ranges' AND relkind = 'r'",
            row => row.GetString(0));
        if (tables.Count > 0 && !tables.Contains("store"))
        {
            throw new RangeException(
                ErrorId.InvalidFile,
                $"The schema 'ranges' of {Name} is not a Ranges store, and was left as it is.",
                "Use another database.");
        }
        return tables.Count > 0;
    }

    /// <summary>A schema that an administrator has made is used as it is, since making one takes more rights.</summary>
    public override void Claim(Transaction transaction)
    {
        if (transaction.Number("SELECT COUNT(*) FROM pg_namespace WHERE nspname = 'ranges'") == 0)
            transaction.Execute("CREATE SCHEMA ranges");
    }

    /// <summary>The server's clock, so that history from many machines is in order.</summary>
    public override DateTime UtcNow(Transaction transaction) => transaction.Query("SELECT clock_timestamp()", row => row.GetDateTime(0))[0];

    /// <remarks>One array for each column makes one statement and one round trip of any number of rows.</remarks>
    public override void Insert(DbConnection connection, string table, string[] columns, IReadOnlyList<object?[]> rows)
    {
        string arrays = string.Join(", ", columns.Select((_, index) => $"${index + 1}"));
        using var command = new NpgsqlCommand(
            $"INSERT INTO {table} ({string.Join(", ", columns)}) SELECT * FROM unnest({arrays})", (NpgsqlConnection)connection);
        for (int i = 0; i < columns.Length; i++)
        {
            object column = rows[0][i] is long ? rows.Select(row => (long)row[i]!).ToArray() : rows.Select(row => (string?)row[i]).ToArray();
            command.Parameters.Add(new NpgsqlParameter { Value = column });
        }

        command.ExecuteNonQuery();
    }

    /// <summary>A lock that is held, a server that is starting, or a pooled connection that a restart has broken.</summary>
    public override bool IsPassing(Exception error, int attempt)
    {
        if (error is PostgresException
            {
                SqlState: PostgresErrorCodes.LockNotAvailable or PostgresErrorCodes.CannotConnectNow
                    or PostgresErrorCodes.TooManyConnections or PostgresErrorCodes.DeadlockDetected
            })
        {
            return true;
        }
        using var connection = new NpgsqlConnection(_settings.ConnectionString);
        NpgsqlConnection.ClearPool(connection);
        return attempt == 1 && error is NpgsqlException { IsTransient: true, InnerException: not (SocketException or TimeoutException) };
    }

    public override bool IsRefusedCommit(Exception error) => error is PostgresException { InvariantSeverity: "ERROR" };

    /// <summary>The exception is not passed on, so that nothing in it can show a password.</summary>
    public override RangeException? Explain(Exception error)
    {
        if (error is not (DbException or IOException or SocketException or TimeoutException or CryptographicException
            or AuthenticationException or UnauthorizedAccessException))
        {
            return null;
        }
        string cause = error.InnerException is { } inner && error is not PostgresException ? $"{error.Message}: {inner.Message}" : error.Message;
        foreach (string secret in new[] { _settings.Password, _settings.SslPassword }.OfType<string>().Where(secret => secret.Length > 0))
            cause = cause.Replace(secret, "***");
        return new RangeException(
            ErrorId.StoreUnavailable,
            $"The store {Name} cannot be used: {cause}",
            "Check the address and the server, and -Credential or the PG variables.");
    }

    private static string Signed(string column) => $"(substr({column}, 3)::numeric - 9223372036854775808)::bigint";
}
