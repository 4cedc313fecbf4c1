using System.Collections.Concurrent;
using System.Data.Common;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using Npgsql;

namespace Ranges.Store.Database;

/// <summary>Connects to the server of an address. From a list it takes the primary, and asks anew for each transaction.</summary>
internal sealed class PostgresServers(PostgresAddress address)
{
    /// <summary>The primary that each list last had. It is tried first, so that a dead host does not delay every call.</summary>
    private static readonly ConcurrentDictionary<string, int> s_primaries = new();

    private readonly string[] _connectionStrings =
    [
        .. address.Servers.Select(server =>
            new NpgsqlConnectionStringBuilder(address.Settings.ConnectionString) { Host = server.Host, Port = server.Port }.ConnectionString),
    ];

    public static bool IsFailure(Exception error) => error is DbException or IOException or SocketException or TimeoutException
        or CryptographicException or AuthenticationException or UnauthorizedAccessException;

    public static string CauseOf(Exception error) =>
        error.InnerException is { } inner && error is not PostgresException ? $"{error.Message}: {inner.Message}" : error.Message;

    public Link Open(bool writes, Patience patience)
    {
        if (_connectionStrings.Length == 1)
            return Connect(0, patience);
        var reasons = new List<string>();
        int? standby = null;
        int known = s_primaries.GetOrAdd(address.Name, 0);
        foreach (int index in Enumerable.Range(0, _connectionStrings.Length).OrderBy(index => index != known))
        {
            string reason = "is a standby, or read-only.";
            try
            {
                if (PrimaryAt(index, patience) is { } link)
                {
                    s_primaries[address.Name] = index;
                    return link;
                }

                standby ??= index;
            }
            catch (Exception error) when (IsFailure(error) && error is not PostgresException { SqlState: PostgresErrorCodes.TooManyConnections })
            {
                reason = $"failed: {address.Hide(CauseOf(error))}";
            }

            reasons.Add($"{Environment.NewLine}  {PostgresAddress.NameOf(address.Servers[index])} {reason}");
        }

        return standby is { } readable && !writes && !address.NeedsPrimary
            ? Connect(readable, patience)
            : throw new RangeException(
                ErrorId.StoreUnavailable,
                $"No host of the store {address.Name} answers as the primary, so nothing was done.{string.Concat(reasons)}",
                "Check the servers. During a failover, try again when it has ended.");
    }

    /// <summary>Drops the pooled connections, which a restart or failover may have broken.</summary>
    public void Forget() => Array.ForEach(_connectionStrings, Forget);

    private static void Forget(string connectionString)
    {
        using var connection = new NpgsqlConnection(connectionString);
        NpgsqlConnection.ClearPool(connection);
    }

    /// <summary>Each host gets its share of the time, so that a silent one leaves some for the next.</summary>
    private Link? PrimaryAt(int index, Patience patience, bool isFirstTry = true)
    {
        long share = patience.Limit.Ticks / _connectionStrings.Length;
        if (address.Settings.Timeout > 0)
            share = Math.Min(share, address.Settings.Timeout * TimeSpan.TicksPerSecond);
        Link link = Connect(index, patience with { Limit = TimeSpan.FromTicks(share) });
        bool isPrimary = false;
        try
        {
            isPrimary = link.Rows("SELECT current_setting('transaction_read_only') = 'off'").ToList()[0].Flag(0);
            link.Patience = patience;
            return isPrimary ? link : null;
        }
        catch (NpgsqlException) when (isFirstTry)
        {
            Forget(_connectionStrings[index]);
            return PrimaryAt(index, patience, isFirstTry: false);
        }
        finally
        {
            if (!isPrimary)
                link.Dispose();
        }
    }

    private Link Connect(int index, Patience patience)
    {
        var link = new Link(new NpgsqlConnection(_connectionStrings[index]), patience);
        try
        {
            link.Call(connection => connection.Open());
            return link;
        }
        catch
        {
            link.Dispose();
            throw;
        }
    }
}
