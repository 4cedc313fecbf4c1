using System.Data.Common;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Ranges.Store.Database;

/// <summary>A store in one file. It uses the rollback journal, so that between transactions the file alone is the whole store.</summary>
/// <param name="path">The file.</param>
/// <param name="makesFolder">Whether a missing folder is made.</param>
/// <param name="name">For a copy in the making: the path that it will have.</param>
internal sealed class SqliteDialect(string path, bool makesFolder, string? name = null) : Dialect
{
    /// <summary>"RNGS", in the file's header.</summary>
    private const long ApplicationId = 0x524E4753;
    private const int SmallestDatabase = 512;
    private const int Busy = 5;
    private const int Corrupt = 11;
    private const int Constraint = 19;
    private const int NotADatabase = 26;

    public override string Name => name ?? path;

    public override string Identity => field ??= StoreFile.TruePath(path);

    public override string IdType => "INTEGER";

    public override string Clustered => " WITHOUT ROWID";

    public override string KeyType => "TEXT";

    public override IEnumerable<string> Cautions => StoreFile.IsOnNetwork(path) ? [StoreFile.NetworkCaution(Name)] : [];

    public override string Guards => """
        CREATE TRIGGER holding_no_update BEFORE UPDATE ON holding BEGIN SELECT RAISE(ABORT, 'holding_no_overlap: holdings are replaced, never changed'); END;
        CREATE TRIGGER holding_no_overlap BEFORE INSERT ON holding
        WHEN (SELECT high FROM holding WHERE line = NEW.line AND low <= NEW.high ORDER BY low DESC LIMIT 1) >= NEW.low
        BEGIN SELECT RAISE(ABORT, 'holding_no_overlap: holdings may not overlap'); END;
        """;

    public override string AppendOnly(string table) => $"""
        CREATE TRIGGER {table}_no_update BEFORE UPDATE ON {table} BEGIN SELECT RAISE(ABORT, 'history is append-only'); END;
        CREATE TRIGGER {table}_no_delete BEFORE DELETE ON {table} BEGIN SELECT RAISE(ABORT, 'history is append-only'); END;
        """;

    public override bool IsSame(Dialect other) => other is SqliteDialect && (Name == other.Name || Identity == other.Identity);

    /// <remarks>Only SQLite may open the file: on Unix, closing any other handle to it would drop the process's locks.</remarks>
    public override Link? Open(Access access, Patience patience)
    {
        // SQLite would take a file of one byte for an empty database, and write over it.
        FileInfo file = StoreFile.TargetOf(path);
        if (Directory.Exists(path) || file is { Exists: true, Length: > 0 and < SmallestDatabase })
            throw NotAStore();
        if (!file.Exists && access != Access.Create)
            return null;
        if (makesFolder)
            file.Directory!.Create();
        NativeSqlite.Prepare();
        var connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false, DefaultTimeout = 1 }.ToString());
        connection.Open();
        return new Link(connection, null);
    }

    public override void Begin(Transaction transaction, bool writes) => transaction.Execute($"""
        PRAGMA busy_timeout = 1000; PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA cache_size = -65536;
        BEGIN {(writes ? "IMMEDIATE" : "")}
        """);

    public override List<string> TablesOf(Transaction transaction) =>
        transaction.Query("SELECT name FROM sqlite_master WHERE type = 'table'", row => row.Text(0));

    public override bool HasSchema(Transaction transaction) => transaction.Number("PRAGMA application_id") switch
    {
        ApplicationId => true,
        0 when transaction.Number("SELECT COUNT(*) FROM sqlite_master") == 0 => false,
        _ => throw NotAStore(),
    };

    public override void Claim(Transaction transaction) => transaction.Execute($"PRAGMA application_id = {ApplicationId}");

    public override DateTime UtcNow(Transaction transaction) => DateTime.UtcNow;

    public override string IsAmong(string column, string parameter) => $"{column} IN (SELECT value FROM json_each({parameter}))";

    public override object Pack(string[] texts) => Json.TypedJsonWriter.Write(texts.ToArray<object>())!;

    /// <remarks>Binding by position, below ADO.NET, spares a search by name for every value.</remarks>
    public override void Insert(DbConnection connection, string table, string[] columns, IReadOnlyList<object?[]> rows, string ending)
    {
        sqlite3 database = ((SqliteConnection)connection).Handle!;
        string sql = $"INSERT INTO {table} ({string.Join(", ", columns)}) VALUES ({string.Join(", ", columns.Select(_ => "?"))}){ending}";
        SqliteException.ThrowExceptionForRC(raw.sqlite3_prepare_v2(database, sql, out sqlite3_stmt statement), database);
        using (statement)
        {
            object?[] bound = new object?[columns.Length];
            foreach (object?[] row in rows)
            {
                for (int i = 0; i < columns.Length; i++)
                {
                    if (!Equals(row[i], bound[i]))
                        SqliteException.ThrowExceptionForRC(Bind(statement, i + 1, row[i]), database);
                }

                bound = row;
                SqliteException.ThrowExceptionForRC(raw.sqlite3_step(statement), database);
                SqliteException.ThrowExceptionForRC(raw.sqlite3_reset(statement), database);
            }
        }
    }

    public override bool IsPassing(Exception error, int attempt) => error is SqliteException { SqliteErrorCode: Busy };

    public override bool IsRefusedCommit(Exception error) => error is SqliteException { SqliteErrorCode: Busy };

    public override RangeException? Explain(Exception error) => error switch
    {
        SqliteException { SqliteErrorCode: NotADatabase } => NotAStore(),
        SqliteException { SqliteErrorCode: Corrupt or Constraint } =>
            Unavailable(error, "It is damaged, or has been changed by hand. Move it away, and restore a backup with Copy-RangeStore."),
        SqliteException or IOException or UnauthorizedAccessException =>
            Unavailable(error, "Check that its folder exists, that you may write there, and that the disk is not full."),
        TypeInitializationException or DllNotFoundException =>
            Unavailable(error, "SQLite's native library did not load. Install the module again, or use PostgreSQL."),
        _ => null,
    };

    private static int Bind(sqlite3_stmt statement, int position, object? value) => value switch
    {
        null => raw.sqlite3_bind_null(statement, position),
        long number => raw.sqlite3_bind_int64(statement, position, number),
        _ => raw.sqlite3_bind_text(statement, position, (string)value),
    };

    private RangeException Unavailable(Exception error, string advice) =>
        new(ErrorId.StoreUnavailable, $"The store '{Quote.Printable(Name)}' cannot be used: {error.GetBaseException().Message}", advice, error);

    private RangeException NotAStore() => new(
        ErrorId.InvalidFile,
        $"'{Quote.Printable(Name)}' is not a Ranges store, and was left as it is.",
        "Name a store, or a file that does not exist yet.");
}
