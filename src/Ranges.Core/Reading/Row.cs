using System.Runtime.CompilerServices;

namespace Ranges.Reading;

/// <summary>One unit of input: a value, an object or a line of a file. Its source may reuse it for the next.</summary>
internal abstract class Row
{
    /// <summary>The same object for rows that probably have the same columns.</summary>
    public object? Shape { get; protected set; }

    /// <summary>Whether the row is itself a value, list text, a range or a set.</summary>
    public bool IsValue { get; protected set; }

    public abstract object? Value { get; }

    /// <summary>The object that the row was made from, which becomes Data.</summary>
    public abstract object? Source { get; }

    public abstract IReadOnlyList<string> Names { get; }

    /// <summary>Where the ranges are in a source that has no names to find them by.</summary>
    public virtual ColumnChoice? ImpliedColumns => null;

    /// <summary>The row as its source made it, with all its columns.</summary>
    public virtual Row Original => this;

    /// <summary>Where the row stands, for errors.</summary>
    public abstract string Place { get; }

    /// <summary>False if the row lacks the column.</summary>
    [MethodImpl(Runtime.Inline)]
    public bool TryGet(Column column, out Cell cell) => column.Compute is null ? TryGetStored(column, out cell) : TryGetComputed(column, out cell);

    /// <summary>Finds a column that the row answers to but does not list among its names.</summary>
    public virtual Column? FindUnlisted(Column column) => null;

    /// <summary>A row with the same content that its source will not reuse.</summary>
    public abstract Row Keep();

    protected abstract bool TryGetStored(Column column, out Cell cell);

    protected virtual bool TryGetComputed(Column column, out Cell cell)
    {
        cell = Source is null ? default : new Cell(ObjectModel.Current.Unwrap(column.Compute!(ObjectModel.Current.Present(Source))));
        return true;
    }
}
