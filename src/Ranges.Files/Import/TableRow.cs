namespace Ranges.Files.Import;

/// <summary>A row of a file, in any format.</summary>
internal abstract class TableRow : Row, IPackedRow
{
    protected TableRow(RowLayout layout) => Shape = Layout = layout;

    public RowLayout Layout { get; }

    public long Number { get; set; }

    public IRowUnpacker Unpacker => Layout;

    public override object? Value => null;

    public override IReadOnlyList<string> Names => Layout.Names;

    public override ColumnChoice? ImpliedColumns => Layout.Implied;

    public override string Place => Layout.Job.PlaceOf(Number);

    public override RowPlace KeptPlace => new(Layout.PlaceOf, Number);

    /// <summary>The row as it was written, where that is at hand and has just one cell for each column.</summary>
    public virtual bool TryGetLine(out ReadOnlySpan<char> line)
    {
        line = default;
        return false;
    }

    public abstract ReadOnlySpan<char> Pack(TextBuffer into);
}
