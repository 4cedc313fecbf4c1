using System.Data.Common;
using Ranges.Allocating;

namespace Ranges.Store.Database;

/// <summary>All that differs between the engines. Every other statement is the same for both.</summary>
internal abstract class Dialect : IStoreOrigin
{
    public abstract string Name { get; }

    /// <summary>The column type of a numeric primary key.</summary>
    public abstract string IdType { get; }

    /// <summary>What ends the definition of a table whose rows are best kept in the order of its primary key.</summary>
    public virtual string Clustered => "";

    /// <summary>The column type of text that sorts by its bytes.</summary>
    public abstract string KeyType { get; }

    /// <summary>Statements that finish a new schema: they make history append-only and refuse overlapping holdings.</summary>
    public abstract string Guards { get; }

    /// <summary>An open connection; null if the store does not exist and is not to be created.</summary>
    public abstract DbConnection? Open(bool create);

    /// <summary>Starts a transaction. One that writes holds the store's one write lock from here on.</summary>
    public abstract void Begin(Transaction transaction, bool writes);

    /// <summary>Whether the tables are there. Refuses a database that belongs to something else.</summary>
    public abstract bool HasSchema(Transaction transaction);

    /// <summary>Marks an empty database as a store, before its tables are made.</summary>
    public abstract void Claim(Transaction transaction);

    public abstract DateTime UtcNow(Transaction transaction);

    /// <summary>Inserts rows of numbers, text and nulls in the engine's fastest way.</summary>
    public abstract void Insert(DbConnection connection, string table, string[] columns, IReadOnlyList<object?[]> rows);

    /// <summary>Whether a failure before the commit may pass if the transaction is tried again.</summary>
    public abstract bool IsPassing(Exception error, int attempt);

    /// <summary>Whether a failed commit has certainly changed nothing.</summary>
    public abstract bool IsRefusedCommit(Exception error);

    /// <summary>The user's error for a failure of the engine; null if the exception is not the engine's.</summary>
    public abstract RangeException? Explain(Exception error);
}
