namespace Ranges;

/// <summary>
/// A stretch in which no list changes. Immutable. The cmdlet adds a Boolean property for each list, and for addresses
/// Cidr and PrefixLength.
/// </summary>
public sealed class CompareRow : IRanged
{
    private readonly Run _run;

    internal CompareRow(in Run run, object? group, ColumnSet columns) => (_run, Group, Columns) = (run, group, columns);

    public object Start => _run.StartValue;

    public object End => _run.EndValue;

    public object Size => _run.BoxedSize;

    public string Kind => _run.Series.Kind.Name;

    public object? Group { get; }

    /// <summary>The names of the lists that cover the stretch.</summary>
    public IList<string> Present => Columns.NamesWhere(isPresent: true);

    public IList<string> Missing => Columns.NamesWhere(isPresent: false);

    public ColumnSet Columns { get; }

    public string Text => ToString();

    Run IRanged.Run => _run;

    public override string ToString() => _run.ToString();
}
