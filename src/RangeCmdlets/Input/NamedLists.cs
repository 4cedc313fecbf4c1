using System.Collections;
using Ranges.Lists;

namespace Ranges.Input;

/// <summary>Reads several lists in the forms that cmdlets take them, and keeps their names in order.</summary>
/// <param name="input">Reads the lists. Its extra column, if any, names each row's list.</param>
/// <param name="given">The names that the user gave, which replace any others in order.</param>
/// <param name="sinkFor">Makes the sink of the list with an index.</param>
internal sealed class NamedLists(RangeInput input, string[]? given, Func<int, IRowSink> sinkFor)
{
    private readonly List<(string Name, IRowSink Sink)> _lists = [];
    private readonly Dictionary<string, IRowSink> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Queue<IRowSink> _reserved = [];

    private ColumnChoice Columns => input.Columns;

    /// <summary>Whether a dictionary names lists, and is not itself a row with a start and an end.</summary>
    public static bool AreLists(IDictionary named, ColumnChoice columns) =>
        !ColumnFinder.Recognizes(ObjectModel.Current.NamesOf(named), columns);

    /// <summary>Whether a value is beyond doubt a whole list, and not one item of a list.</summary>
    public static bool IsWhole(object? list) => ObjectModel.Current.Unwrap(list) is var value
        && (value is RangeSet or RangeMap || ObjectModel.ItemsOf(value) is not null || Deserialized.Is(list, typeof(RangeSet))
            || Deserialized.Is(list, typeof(RangeMap)));

    /// <summary>The lists of a dictionary. A plain hashtable has no order, so its names are sorted.</summary>
    public static IEnumerable<(string Name, object? List)> Of(IDictionary named)
    {
        var lists = Allocating.FieldTable.Pairs(named);
        return named.GetType() == typeof(Hashtable) ? lists.OrderBy(list => list.Name, StringComparer.OrdinalIgnoreCase) : lists;
    }

    /// <summary>Lets a set in any of the lists decide the kind.</summary>
    public void Offer(object? lists)
    {
        foreach (object? list in ObjectModel.Current.Unwrap(lists) switch
        {
            IDictionary named => named.Values,
            object[] several => several,
            _ => new[] { lists },
        })
        {
            input.Session.Offer(list);
            input.Preview(list);
        }
    }

    /// <summary>A dictionary of name to list, or an array of lists.</summary>
    public void ReadAll(object? lists)
    {
        object? value = ObjectModel.Current.Unwrap(lists);
        if (value is IDictionary named)
        {
            if (given is not null)
                throw Options.Invalid("The dictionary already names its lists.", "Leave out -Name.");
            foreach (var (name, list) in Of(named))
                Read(name, list);
            return;
        }

        // Beside a whole list, a row is a list that happened to have only one, as Import-Csv gives it.
        object?[] several = [.. (ObjectModel.ItemsOf(value) ?? new[] { lists }).Cast<object?>()];
        bool takesRows = several.Any(IsWhole) || given?.Length == several.Length;
        foreach (object? list in several)
            ReadUnnamed(list, takesRows);
    }

    /// <summary>Arguments that are one list each, but for a dictionary of lists.</summary>
    public void ReadEach(object?[] lists)
    {
        foreach (object? list in lists)
        {
            if (ObjectModel.Current.Unwrap(list) is IDictionary named && AreLists(named, Columns))
                ReadAll(named);
            else
                ReadUnnamed(list, takesRows: true);
        }
    }

    public void ReadPiped(object? piped)
    {
        // Piped lists are read as arguments are, and are no rows beside which the others would be literals.
        input.ClaimPipe();
        if (ObjectModel.Current.Unwrap(piped) is IDictionary named && AreLists(named, Columns))
            ReadAll(named);
        else
            ReadUnnamed(piped, takesRows: false);
    }

    /// <summary>Gives a file its place and name before it is read.</summary>
    public void Reserve(InputFile file) =>
        _reserved.Enqueue(Add(_lists.Exists(list => list.Name.Equals(file.BaseName, StringComparison.OrdinalIgnoreCase))
            ? $"{file.BaseName}{_lists.Count + 1}"
            : file.BaseName));

    public RangeReader Open(InputFile file)
    {
        if (_reserved.Count == 0)
            Reserve(file);
        return input.Session.Open(new SourceOptions(file.Name) { Columns = Columns }, _reserved.Dequeue());
    }

    /// <summary>
    /// A sink that puts each row into the list that it names. Names that the user gave come first, even if no row has
    /// them.
    /// </summary>
    public IRowSink ByColumn()
    {
        foreach (string name in Columns.Extra is null ? [] : given ?? [])
            _byName[name] = Add(name);
        return new CallbackSink((row, parsed) =>
        {
            string name = Characters.AsKey(Quote.Invariant(parsed.Extra));
            if (name.Length == 0 && !parsed.IsBlank)
            {
                throw new RangeException(
                    ErrorId.InvalidRange,
                    $"{row.Place}: {Quote.Of(Columns.Extra!.Name)} is blank, so the row is in no list.",
                    "Fill it in, or leave such rows out with Where-Object.");
            }
            if (name.Length > 0)
                (_byName.TryGetValue(name, out IRowSink? sink) ? sink : _byName[name] = Add(name)).Accept(row, parsed);
        });
    }

    public ListNames Names() => given is null || Columns.Extra is not null ? new ListNames(_lists.ConvertAll(list => list.Name))
        : given.Length == _lists.Count ? new ListNames(given)
        : throw Options.Invalid(
            $"There are {_lists.Count} lists, but {given.Length} names.",
            "Give one name for each list. To keep an array of rows as one list, put it in a dictionary.");

    private void ReadUnnamed(object? list, bool takesRows)
    {
        // Rows that were meant as one list must not each become one.
        if (!takesRows && ObjectModel.Current.Unwrap(list) is { } value and not IDictionary && !ObjectRow.IsPlainValue(value)
            && !IsWhole(list) && !Deserialized.Is(list, typeof(Range)))
        {
            throw Options.Invalid(
                "A row was given where a whole list belongs.",
                "Name the column that says which list each row is in with -ListProperty, or give the lists as @{ Name = $rows }.");
        }

        Read($"List{_lists.Count + 1}", list);
    }

    private void Read(string name, object? list) =>
        input.Session.Open(input.ArgumentSource($"List {Quote.Of(given?.ElementAtOrDefault(_lists.Count) ?? name)}"), Add(name)).ReadAll(list);

    private IRowSink Add(string name)
    {
        _lists.Add((name, sinkFor(_lists.Count)));
        return _lists[_lists.Count - 1].Sink;
    }
}
