using System.Runtime.CompilerServices;

namespace Ranges.Reading;

/// <summary>One unit of input: a value, an object or a line of a file. Its source may reuse it for the next.</summary>
internal abstract class Row
{
    /// <summary>The same object for rows that probably have the same columns.</summary>
    public object? Shape { get; protected set; }

    /// <summary>Whether the row is itself a value, list text, a range or a set.</summary>
    public bool IsValue { get; protected set; }

    /// <summary>True where each row names its own columns, and so may leave out those that are empty.</summary>
    public bool MayLackColumns { get; init; }

    /// <summary>True for the root of a document, which is no row that anyone would want to keep whole.</summary>
    public bool IsDocument { get; init; }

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

    public virtual RowPlace KeptPlace => RowPlace.Of(Place);

    /// <summary>False if the row lacks the column.</summary>
    [MethodImpl(Runtime.Inline)]
    public bool TryGet(Column column, out Cell cell) =>
        column.IsStored ? TryGetStored(column, out cell) : TryGetComputed(column, out cell);

    /// <summary>For a column that has not been found in rows of this shape before.</summary>
    public virtual bool TryGetNamed(string name, out Cell cell)
    {
        IReadOnlyList<string> names = Names;
        int index = Column.IndexOf(name, names);
        cell = default;
        return index >= 0 && TryGetStored(Column.At(names, index), out cell);
    }

    /// <summary>Finds a column that the row answers to but does not list among its names.</summary>
    public virtual Column? FindUnlisted(Column column) => null;

    /// <summary>A row with the same content that its source will not reuse.</summary>
    public abstract Row Keep();

    protected abstract bool TryGetStored(Column column, out Cell cell);

    protected virtual bool TryGetComputed(Column column, out Cell cell)
    {
        if (column.Compute is null)
        {
            bool found = column.Path.TryGather(this, out object? value);
            cell = new Cell(value);
            return found;
        }

        cell = Source is null
            ? default
            : new Cell(ObjectModel.Current.Unwrap(column.Compute(ObjectModel.Current.Present(Source))));
        return true;
    }
}
