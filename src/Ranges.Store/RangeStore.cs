using System.Diagnostics;
using System.Net;
using Ranges.Allocating;
using Ranges.Store.Database;

namespace Ranges.Store;

/// <summary>A store, and the one way to work in it: a transaction that is durable before its result is given out.</summary>
internal sealed class RangeStore(Dialect dialect, TimeSpan timeout, IWorkMonitor? monitor)
{
    private readonly HashSet<string> _told = [];

    public string Name => dialect.Name;

    public Dialect Dialect => dialect;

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
        if (location is not { Length: > 0 })
            return new RangeStore(new SqliteDialect(DefaultPath, makesFolder: true), timeout, monitor);
        var store = new RangeStore(new SqliteDialect(fullPath(location), makesFolder: false), timeout, monitor);

        // Outside Windows, PowerShell makes a local path of a share's name, which its user would not expect either.
        if (StoreFile.IsUnc(location) && !store.Dialect.Cautions.Any())
            monitor?.Warn(StoreFile.NetworkCaution(location));
        return store;
    }

    /// <summary>The store that an object came from, with the credential and options that it was opened with.</summary>
    public static RangeStore Of(IStoreOrigin origin, TimeSpan timeout, IWorkMonitor? monitor) => new((Dialect)origin, timeout, monitor);

    /// <summary>The same store, for use after the cmdlet that opened it has ended.</summary>
    public RangeStore Unmonitored() => new(dialect, timeout, null);

    /// <summary>Another store, with this one's timeout and monitor.</summary>
    public RangeStore Beside(Dialect other) => new(other, timeout, monitor);

    /// <summary>Runs work in one transaction. It may be started again if the store was busy, so it must change nothing else.</summary>
    /// <param name="access">What it may do.</param>
    /// <param name="work">The work.</param>
    /// <param name="ifAbsent">The result where there is no store; by default that is NotFound.</param>
    /// <param name="isOthers">Tells the failures of another store that the work uses, which are passed on as they are.</param>
    public T Run<T>(Access access, Func<Transaction, T> work, Func<T>? ifAbsent = null, Predicate<Exception>? isOthers = null)
    {
        if (_told.Add(nameof(dialect.Cautions)))
            Tell(dialect.Cautions);
        var waited = Stopwatch.StartNew();
        for (int attempt = 1; ; attempt++)
        {
            bool isCommitting = false;
            try
            {
                using Link? link = dialect.Open(access, new Patience(timeout, monitor));
                if (link is null || Begin(link, access) is not { } transaction)
                    return ifAbsent is not null ? ifAbsent() : throw Absent();
                T result = work(transaction);

                // A warning that stops the call, and Ctrl+C, must both come before the commit.
                Tell(transaction.Warnings);
                monitor?.ThrowIfStopped();
                isCommitting = access is Access.Write or Access.Create;
                transaction.Execute(isCommitting ? "COMMIT" : "ROLLBACK");
                return result;
            }
            catch (StoreReplacedException) when (attempt < 3)
            {
                continue;
            }
            catch (OutOfMemoryException) when (!isCommitting)
            {
                throw new RangeException(ErrorId.LimitExceeded, "There is not enough memory for this call, and nothing was changed.", "Do less at once.");
            }
            catch (Exception error) when (error is not RangeException && isOthers?.Invoke(error) != true)
            {
                if (dialect.Explain(error) is not { } explained)
                    throw;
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
                    throw StillBusy();
                monitor?.Pulse("Waiting for the store");
                Thread.Sleep(20);
            }
        }
    }

    private RangeException Absent() =>
        new(ErrorId.NotFound, $"There is no store at '{Quote.Printable(Name)}'.", "Check -Store, or make a pool with New-RangePool.");

    private RangeException StillBusy() => new(
        ErrorId.StoreUnavailable,
        $"The store '{Quote.Printable(Name)}' was still busy after {Quote.Invariant(timeout.TotalSeconds)} s, and nothing was changed.",
        "Try again, or raise -TimeoutSec.");

    /// <summary>A trial and the change itself, or two attempts, warn once.</summary>
    private void Tell(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings.Where(_told.Add))
            monitor?.Warn(warning);
    }

    private Transaction? Begin(Link link, Access access)
    {
        bool writes = access != Access.Read;
        var transaction = new Transaction(link, dialect, writes, monitor);
        dialect.Begin(transaction, writes);
        if (dialect.HasSchema(transaction))
            Schema.Inspect(transaction);
        else if (access == Access.Create)
            Schema.Create(transaction);
        else
            return null;
        return transaction;
    }
}
