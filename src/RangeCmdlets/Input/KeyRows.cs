using Ranges.Allocating;

namespace Ranges.Input;

/// <summary>Reads piped rows that name allocations by their keys, and need hold no values.</summary>
/// <param name="keyProperty">-KeyProperty.</param>
internal sealed class KeyRows(object keyProperty)
{
    private readonly RowTerms _terms = new(new Terms(), keyProperty, null);
    private readonly Column _owner = new(nameof(Terms.Owner));
    private readonly ObjectRow _row = new("Input");
    private long _count;

    public static RangeException Misused() => Options.Invalid(
        "-KeyProperty takes piped rows, and no other way to choose: no files, values, range columns or -Key.",
        "Write Import-Csv leavers.csv | Revoke-Range uid -KeyProperty EmployeeId.");

    public List<PipedAllocation> Read(object? input) => [.. (ObjectModel.Current.Unwrap(input) as object?[] ?? [input]).Select(ReadOne)];

    private PipedAllocation ReadOne(object? item)
    {
        object? value = ObjectModel.Current.Unwrap(item);
        if (value is FileInfo)
            throw Misused();
        _row.Load(item, value, ++_count);
        bool hasOwner = RowCells.TryRead(_row, _owner, out object? owner);
        return PipedAllocation.OfKey(_terms.Of(_row, owner is null ? null : Quote.Invariant(owner)), hasOwner);
    }
}
