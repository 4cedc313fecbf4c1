using System.Data.Common;
using System.Net;
using System.Net.Sockets;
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

    /// <summary>How long the server lets a writer keep the lock in silence. It is half of what others wait by default.</summary>
    private const string FrozenClient = "30s";

    private readonly PostgresAddress _address;
    private readonly PostgresServers _servers;

    private PostgresDialect(PostgresAddress address) => (_address, _servers) = (address, new PostgresServers(address));

    public override string Name => _address.Name;

    public override IEnumerable<string> Cautions => _address.Cautions;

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
        CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'history is append-only'; END $$;
        """;

    private static string LastNarrow => Stored.TextOf(ulong.MaxValue);

    public static Dialect Create(string address, NetworkCredential? credential) => new PostgresDialect(new PostgresAddress(address, credential));

    public override string AppendOnly(string table) =>
        $"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} EXECUTE FUNCTION refuse_change();";

    public override bool IsSame(Dialect other) => other is PostgresDialect { _address: var theirs }
        && theirs.Settings.Database == _address.Settings.Database
        && theirs.Servers.Select(PostgresAddress.NameOf).Intersect(_address.Servers.Select(PostgresAddress.NameOf), StringComparer.OrdinalIgnoreCase).Any();

    public override Link Open(Access access, Patience patience) => _servers.Open(access != Access.Read, patience);

    /// <remarks>Every query is written for an index, and the planner is kept to it even where a new table has no statistics yet.</remarks>
    public override void Begin(Transaction transaction, bool writes)
    {
        string locking = $"""
            SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off';
            SELECT set_config(name, '{FrozenClient}', true)
            FROM (VALUES ('idle_in_transaction_session_timeout'), ('tcp_user_timeout')) setting (name) WHERE current_setting(name, true) = '0';
            SELECT true FROM pg_advisory_xact_lock({WriteLock});
            """;
        List<Cells> answers = transaction.Query(
            $"""
            BEGIN ISOLATION LEVEL {(writes ? "READ COMMITTED" : "REPEATABLE READ")};
            SET LOCAL search_path = ranges; SET LOCAL lock_timeout = '1s';
            SET LOCAL enable_seqscan = off; SET LOCAL enable_bitmapscan = off; SET LOCAL enable_sort = off; SET LOCAL jit = off;
            {(writes ? locking : "")}
            SELECT pg_is_in_recovery(), current_setting('transaction_read_only') = 'on'
            """,
            row => row);
        Cells state = answers[answers.Count - 1];
        bool isStandby = state.Flag(0), isReadOnly = state.Flag(1);
        if (writes ? isReadOnly : isStandby && _address.NeedsPrimary)
        {
            throw new RangeException(
                ErrorId.StoreUnavailable,
                $"The store {Name} is {(isStandby ? "on a standby, which may lag behind" : "read-only in this session")}, so nothing was done.",
                "Name the primary, or list all hosts, as in postgresql://db1,db2/ranges.");
        }
        if (isStandby && _address.Servers.Count > 1)
            transaction.Warnings.Add($"No host of {Name} answers as the primary, so this was read from a standby, which may lag behind.");
    }

    public override List<string> TablesOf(Transaction transaction)
    {
        List<Cells> tables = transaction.Query(
            """
            SELECT relname::text, has_schema_privilege(n.oid, 'USAGE')
            FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = 'ranges' AND relkind = 'r'
            """,
            row => row);
        return tables is [var first, ..] && !first.Flag(1)
            ? throw PostgresRights.Lacking(_address, "USAGE on the schema ranges")
            : tables.ConvertAll(row => row.Text(0));
    }

    public override bool HasSchema(Transaction transaction)
    {
        if (transaction.Tables.Count > 0 && !transaction.Tables.Contains("store"))
        {
            throw new RangeException(
                ErrorId.InvalidFile,
                $"The schema 'ranges' of {Name} is not a Ranges store, and was left as it is.",
                "Use another database.");
        }
        return transaction.Tables.Count > 0;
    }

    public override void Restructure(Transaction transaction, string purpose, Action change) =>
        PostgresRights.KeepThrough(transaction, _address, purpose, change);

    /// <summary>A schema that an administrator has made is used as it is, since making one takes more rights.</summary>
    public override void Claim(Transaction transaction)
    {
        bool hasSchema = transaction.Number("SELECT COUNT(*) FROM pg_namespace WHERE nspname = 'ranges'") > 0;
        PostgresRights.RequireCreate(transaction, _address, hasSchema);
        if (!hasSchema)
            transaction.Execute("CREATE SCHEMA ranges");
    }

    /// <summary>The server's clock, so that history from many machines is in order.</summary>
    public override DateTime UtcNow(Transaction transaction) => transaction.Query("SELECT clock_timestamp()", row => (DateTime)row.Values[0]!)[0];

    public override string IsAmong(string column, string parameter) => $"{column} = ANY({parameter})";

    public override object Pack(string[] texts) => texts;

    /// <remarks>One array for each column makes one statement and one round trip of any number of rows.</remarks>
    public override void Insert(DbConnection connection, string table, string[] columns, IReadOnlyList<object?[]> rows, string ending)
    {
        string arrays = string.Join(", ", columns.Select((_, index) => $"${index + 1}"));
        using var command = new NpgsqlCommand(
            $"INSERT INTO {table} ({string.Join(", ", columns)}) SELECT * FROM unnest({arrays}){ending}", (NpgsqlConnection)connection);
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
        _servers.Forget();
        return attempt == 1 && error is NpgsqlException { IsTransient: true, InnerException: not (SocketException or TimeoutException) };
    }

    public override bool IsRefusedCommit(Exception error) => error is PostgresException { InvariantSeverity: "ERROR" };

    /// <summary>The exception is not passed on, so that nothing in it can show a password.</summary>
    public override RangeException? Explain(Exception error)
    {
        if (!PostgresServers.IsFailure(error))
            return null;
        if (error is PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } && PostgresRights.Missing(_servers) is { } rights)
            return PostgresRights.Lacking(_address, rights);
        return new RangeException(
            ErrorId.StoreUnavailable,
            $"The store {Name} cannot be used: {_address.Hide(PostgresServers.CauseOf(error))}",
            error is TimeoutException
                ? "Check the server and the network, or raise -TimeoutSec."
                : "Check the address and the server, and -Credential or the PG variables.");
    }

    private static string Signed(string column) => $"(substr({column}, 3)::numeric - 9223372036854775808)::bigint";
}
