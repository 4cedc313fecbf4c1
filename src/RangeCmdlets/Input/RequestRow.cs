using Ranges.Allocating;
using Ranges.Sets;

namespace Ranges.Input;

/// <summary>A request as its row, or its call, gives it. The sizes are read once the pool's kind is known.</summary>
/// <param name="Terms">Who is to hold it, and how.</param>
/// <param name="Size">As it was written; null if it was not.</param>
/// <param name="PrefixLength">As it was written; null if it was not.</param>
/// <param name="Source">The row, if it is to be passed on.</param>
internal sealed record RequestRow(Terms Terms, object? Size, object? PrefixLength, object? Source = null)
{
    public int? ReadPrefixLength() => PrefixLength is null ? null
        : AmountReader.TryRead(Quote.Invariant(PrefixLength).TrimStart('/'), out var length) && length >= 0 && length <= 128 ? (int)length
        : throw Options.Invalid($"{Quote.Of(PrefixLength)} is no prefix length.", "Give a number from 0 to 128.");

    /// <summary>One value as it is; anything more as range text.</summary>
    public static object ValueOf(IReadOnlyList<Allocation> granted) => granted.All(one => one.Run == granted[0].Run)
        ? granted[0].Run.Start == granted[0].Run.End ? granted[0].Start : granted[0].Text
        : SetContent.Of(granted.Select(one => one.Run)).ToString();

    /// <summary>A copy of the row with one more column, or with that column filled in. The row itself stays as it is.</summary>
    public PSObject With(string name, object value)
    {
        var copy = new PSObject();
        bool isFilledIn = false;
        foreach (var (column, cell) in Cells())
        {
            bool isResult = column.Equals(name, StringComparison.OrdinalIgnoreCase);
            copy.Properties.Add(new PSNoteProperty(column, isResult ? value : cell), preValidated: true);
            isFilledIn |= isResult;
        }

        if (!isFilledIn)
            copy.Properties.Add(new PSNoteProperty(name, value), preValidated: true);
        return copy;
    }

    /// <summary>
    /// The values have been granted by now, so a property that cannot be read is left blank, as Select-Object leaves
    /// it.
    /// </summary>
    private static object? CellOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException)
        {
            return null;
        }
    }

    private IEnumerable<(string Name, object? Value)> Cells()
    {
        ObjectModel model = ObjectModel.Current;
        object row = (model.Unwrap(Source) as Range)?.Data ?? Source!;
        return model.Unwrap(row) switch
        {
            System.Collections.IDictionary pairs => FieldTable.Pairs(FieldTable.Of(FieldTable.Pairs(pairs))).Where(
                pair => pair.Name.Length > 0),
            var plain when ObjectRow.IsPlainValue(plain) => [("InputObject", row)],
            _ => PSObject.AsPSObject(model.Present(row)).Properties.Select(property => (property.Name, CellOf(property))),
        };
    }
}
