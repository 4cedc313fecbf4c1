using System.Data.Common;
using Ranges.Allocating;

namespace Ranges.Store.Database;

/// <summary>All that differs between the engines. Every other statement is the same for both.</summary>
internal abstract class Dialect : IStoreOrigin
{
    public abstract string Name { get; }

    /// <summary>The same for all names of one file.</summary>
    public virtual string Identity => Name;

    /// <summary>What is unsafe or not followed in the way that the store was named.</summary>
    public abstract IEnumerable<string> Cautions { get; }

    /// <summary>The column type of a numeric primary key.</summary>
    public abstract string IdType { get; }

    /// <summary>What ends the definition of a table whose rows are best kept in the order of its primary key.</summary>
    public virtual string Clustered => "";

    /// <summary>The column type of text that sorts by its bytes.</summary>
    public abstract string KeyType { get; }

    /// <summary>Statements that finish a new schema: they refuse overlapping holdings, and prepare for <see cref="AppendOnly"/>.</summary>
    public abstract string Guards { get; }

    /// <summary>Statements that keep a table's rows from being changed or deleted.</summary>
    public abstract string AppendOnly(string table);

    /// <summary>Whether two names lead to one store, whoever connects.</summary>
    public abstract bool IsSame(Dialect other);

    /// <summary>An open connection; null if the store does not exist and is not to be created.</summary>
    public abstract Link? Open(Access access, Patience patience);

    /// <summary>Starts a transaction. One that writes holds the store's one write lock from here on.</summary>
    public abstract void Begin(Transaction transaction, bool writes);

    public abstract List<string> TablesOf(Transaction transaction);

    /// <summary>Whether the tables are there. Refuses a database that belongs to something else.</summary>
    public abstract bool HasSchema(Transaction transaction);

    /// <summary>Marks an empty database as a store, before its tables are made.</summary>
    public abstract void Claim(Transaction transaction);

    /// <summary>Changes a store's tables, if the caller may, and leaves everyone the rights that they had.</summary>
    /// <param name="transaction">A transaction that writes.</param>
    /// <param name="purpose">What the change is for, as the start of a sentence.</param>
    /// <param name="change">Makes, alters or drops tables.</param>
    public virtual void Restructure(Transaction transaction, string purpose, Action change) => change();

    public abstract DateTime UtcNow(Transaction transaction);

    /// <summary>The condition that a column is among the texts that <see cref="Pack"/> has put into a parameter.</summary>
    public abstract string IsAmong(string column, string parameter);

    public abstract object Pack(string[] texts);

    /// <summary>Inserts rows of numbers, text and nulls in the engine's fastest way.</summary>
    public abstract void Insert(DbConnection connection, string table, string[] columns, IReadOnlyList<object?[]> rows, string ending);

    /// <summary>Whether a failure before the commit may pass if the transaction is tried again.</summary>
    public abstract bool IsPassing(Exception error, int attempt);

    /// <summary>Whether a failed commit has certainly changed nothing.</summary>
    public abstract bool IsRefusedCommit(Exception error);

    /// <summary>The user's error for a failure of the engine; null if the exception is not the engine's.</summary>
    public abstract RangeException? Explain(Exception error);
}
