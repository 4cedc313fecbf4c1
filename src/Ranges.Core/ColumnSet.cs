using System.Collections.ObjectModel;
using Ranges.Lists;
using Ranges.Reading;

namespace Ranges;

/// <summary>
/// What each list has at a compare row: its whole range, an array where it has several, or its whole gap. It is not
/// enumerable, because ConvertTo-Json would then run past its default depth.
/// </summary>
public sealed class ColumnSet
{
    private readonly object[] _values;

    internal ColumnSet(ListNames names, object[] values, bool[] presence) =>
        (Names, _values, Presence) = (names, values, presence);

    public int Count => _values.Length;

    public string Text => ToString();

    internal ListNames Names { get; }

    internal bool[] Presence { get; }

    /// <summary>By the name of a list or its index from 0; null if there is no such list.</summary>
    public object? this[object list]
    {
        get
        {
            int index = list is not string && AmountReader.TryRead(list, out var number) && number > int.MinValue && number < int.MaxValue ? (int)number
                : Enumerable.Range(0, Count).Where(i => Characters.Is(Names.Names[i].AsSpan(), Quote.Invariant(list))).DefaultIfEmpty(Count).First();
            return WithColumns(_values.ElementAtOrDefault(index < 0 ? Count + index : index));
        }
    }

    public object[] ToArray() => [.. _values.Select(value => WithColumns(value)!)];

    public override string ToString() => string.Join("; ", _values.Select((value, i) =>
        $"{Names.Names[i]}: {(Presence[i] ? "" : "not ")}{(value is Range[] ranges ? string.Join<Range>(",", ranges) : value)}"));

    internal IList<string> NamesWhere(bool isPresent) => new NameList([.. Names.Names.Where((_, i) => Presence[i] == isPresent)]);

    private static object? WithColumns(object? value) => value switch
    {
        Range range => ObjectModel.Current.WithColumns(range),
        Range[] ranges => Array.ConvertAll(ranges, ObjectModel.Current.WithColumns),
        _ => value,
    };

    /// <summary>Unlike an array, it shows its names in Export-Csv.</summary>
    private sealed class NameList(IList<string> names) : ReadOnlyCollection<string>(names)
    {
        public override string ToString() => string.Join(", ", this);
    }
}
