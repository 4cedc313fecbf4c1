using System.Data.Common;
using System.Diagnostics;
using System.Net;
using Ranges.Allocating;
using Ranges.Store.Database;

namespace Ranges.Store;

/// <summary>A store, and the one way to work in it: a transaction that is durable before its result is given out.</summary>
internal sealed class RangeStore(Dialect dialect, TimeSpan timeout, IWorkMonitor? monitor)
{
    public string Name => dialect.Name;

    public static string DefaultPath => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "Ranges",
        "ranges.db");

    /// <param name="location">A path, a postgresql:// address, or null for the default.</param>
    /// <param name="fullPath">Resolves a path.</param>
    /// <param name="credential">For PostgreSQL.</param>
    /// <param name="timeout">How long a busy store is waited for.</param>
    /// <param name="monitor">Takes progress, and may cancel.</param>
    public static RangeStore At(string? location, Func<string, string> fullPath, NetworkCredential? credential, TimeSpan timeout, IWorkMonitor? monitor)
    {
        if (location?.Trim().Length == 0)
            throw new RangeException(ErrorId.InvalidArgument, "-Store is blank.", "Give a path or a PostgreSQL address, or leave -Store out.");
        location = (location ?? Environment.GetEnvironmentVariable("RANGES_STORE"))?.Trim();
        if (Characters.StartsWith(location.AsSpan(), "postgresql://") || Characters.StartsWith(location.AsSpan(), "postgres://"))
            return new RangeStore(PostgresDialect.Create(location!, credential), timeout, monitor);

        // It may be a mistyped address with a password in it, so it is not repeated.
        if (location is not null
            && (location.Contains("://") || Characters.StartsWith(location.AsSpan(), "postgres") && location.Contains(':')
                || location.IndexOf("password=", StringComparison.OrdinalIgnoreCase) >= 0))
        {
            throw new RangeException(
                ErrorId.StoreUnavailable,
                "The store is neither a file nor a PostgreSQL address.",
                "Give a path, or postgresql://host/database.");
        }
        return new RangeStore(
            location is { Length: > 0 }
                ? new SqliteDialect(fullPath(location), makesFolder: false)
                : new SqliteDialect(DefaultPath, makesFolder: true),
            timeout,
            monitor);
    }

    /// <summary>The store that an object came from, with the credential and options that it was opened with.</summary>
    public static RangeStore Of(IStoreOrigin origin, TimeSpan timeout, IWorkMonitor? monitor) => new((Dialect)origin, timeout, monitor);

    /// <summary>The same store, for use after the cmdlet that opened it has ended.</summary>
    public RangeStore Unmonitored() => new(dialect, timeout, null);

    /// <summary>Runs work in one transaction. It may be started again if the store was busy, so it must change nothing else.</summary>
    /// <param name="access">What it may do.</param>
    /// <param name="work">The work.</param>
    /// <param name="ifAbsent">The result where there is no store; by default that is NotFound.</param>
    public T Run<T>(Access access, Func<Transaction, T> work, Func<T>? ifAbsent = null)
    {
        var waited = Stopwatch.StartNew();
        for (int attempt = 1; ; attempt++)
        {
            bool isCommitting = false;
            try
            {
                // Closing the connection rolls back whatever was not committed.
                using DbConnection? connection = dialect.Open(create: access == Access.Create);
                Transaction? transaction = connection is null ? null : Begin(connection, access);
                if (transaction is null)
                {
                    return ifAbsent is not null
                        ? ifAbsent()
                        : throw new RangeException(
                            ErrorId.NotFound,
                            $"There is no store at '{Quote.Printable(Name)}'.",
                            "Check -Store, or make a pool with New-RangePool.");
                }
                T result = work(transaction);
                isCommitting = access is Access.Write or Access.Create;
                transaction.Execute(isCommitting ? "COMMIT" : "ROLLBACK");
                return result;
            }
            catch (Exception error) when (error is not RangeException && dialect.Explain(error) is { } explained)
            {
                if (isCommitting && !dialect.IsRefusedCommit(error))
                {
                    throw new RangeException(
                        ErrorId.StoreUnavailable,
                        explained.Message,
                        "The change may or may not have been made. Look before you repeat it; a request with -Key is safe to repeat.");
                }
                if (!dialect.IsPassing(error, attempt))
                    throw explained;
                if (waited.Elapsed >= timeout)
                {
                    throw new RangeException(
                        ErrorId.StoreUnavailable,
                        $"The store '{Quote.Printable(Name)}' was still busy after {Quote.Invariant(timeout.TotalSeconds)} s, "
                            + "and nothing was changed.",
                        "Try again, or raise -TimeoutSec.");
                }
                monitor?.Pulse("Waiting for the store");
                Thread.Sleep(20);
            }
        }
    }

    private Transaction? Begin(DbConnection connection, Access access)
    {
        var transaction = new Transaction(connection, dialect, monitor);
        dialect.Begin(transaction, writes: access != Access.Read);
        if (dialect.HasSchema(transaction))
            Schema.CheckVersion(transaction);
        else if (access == Access.Create)
            Schema.Create(transaction, dialect);
        else
            return null;
        return transaction;
    }
}
