namespace Ranges.Input;

/// <summary>Collects the rows that are piped to Request-Range, each as a request.</summary>
internal sealed class RequestRows
{
    private readonly ObjectRow _row = new("Input");
    private readonly List<object?> _present = [];
    private readonly RequestRow _shared;
    private readonly RowTerms _terms;
    private readonly Column? _owner;
    private readonly Column? _size;
    private readonly Column? _prefixLength;
    private readonly Column? _result;

    /// <param name="shared">What the call's own parameters ask for.</param>
    /// <param name="owner">-OwnerProperty.</param>
    /// <param name="key">-KeyProperty.</param>
    /// <param name="attributes">-AttributeProperty.</param>
    /// <param name="size">-SizeProperty.</param>
    /// <param name="prefixLength">-PrefixLengthProperty.</param>
    /// <param name="result">-As.</param>
    public RequestRows(
        RequestRow shared,
        object? owner,
        object? key,
        string[]? attributes,
        object? size,
        object? prefixLength,
        string? result)
    {
        if (shared.Terms.Key is not null)
            throw Options.Invalid("-Key would give every row the same allocation.", "Name the column of keys in -KeyProperty.");
        if (result is not null && (result.Trim().Length == 0 || new PSObject().Members[result] is not null))
            throw Options.Invalid($"-As: {Quote.Of(result)} cannot be the name of a column.", "Choose another.");
        (_shared, _terms) = (shared, new RowTerms(shared.Terms, key, attributes));
        _owner = RowTerms.OwnerColumn(owner, shared.Terms.Owner);
        _size = Options.Column(size, "-SizeProperty");
        _prefixLength = Options.Column(prefixLength, "-PrefixLengthProperty");
        _result = result is null ? null : new Column(result);
    }

    public List<RequestRow> All { get; } = [];

    public void Add(object? input)
    {
        foreach (object? item in ObjectModel.Current.Unwrap(input) as object?[] ?? [input])
        {
            object? value = ObjectModel.Current.Unwrap(item);
            _row.Load(item, value, All.Count + 1);
            if (value is null or Pool)
            {
                throw Options.Invalid(
                    $"{_row.Place} is {(value is null ? "$null" : "a pool, but -Pool names one too")}. Nothing was changed.",
                    "Pipe in rows and name the pool, or pipe in pools and give -Owner by name.");
            }
            All.Add(Read());
            _present.Add(_result is not null && _row.TryGet(_result, out Cell cell) ? cell.ToObject() : null);
        }
    }

    /// <summary>
    /// A warning if a row's own value in the column of -As is not what it gets, since its owner may then have two.
    /// </summary>
    public string? Overwritten(List<Allocation[]> granted)
    {
        List<int> rows = [.. Enumerable.Range(0, All.Count).Where(row => _present[row] is { } own && !IsSame(own, granted[row]))];
        return rows is not [var first, ..] ? null
            : $"{All[first].Terms.Place}: {Quote.Of(_result!.Name)} was {Quote.Of(_present[first])}, and is now {Quote.Of(RequestRow.ValueOf(granted[first]))}"
                + $"{(rows.Count > 1 ? $"; so it is with {Quote.Count(rows.Count - 1)} more rows" : "")}. "
                + "To keep the values that rows have, adopt them first with Register-Range -KeyProperty.";
    }

    private static bool IsSame(object own, Allocation[] granted)
    {
        object value = RequestRow.ValueOf(granted);
        return Quote.Invariant(own).Equals(Quote.Invariant(value), StringComparison.OrdinalIgnoreCase) || own.Equals(value.ToString())
            || Arguments.TryReadSet(Quote.Invariant(own), granted[0].Run.Series.Kind)?.SetEquals(Sets.SetContent.Of(granted.Select(one => one.Run))) == true;
    }

    /// <summary>A row with a blank size gets that of the call. With none there, one value would be a guess.</summary>
    private RequestRow Read()
    {
        object? size = RowCells.Read(_row, _size), prefixLength = RowCells.Read(_row, _prefixLength);
        if ((size ?? prefixLength) is null)
            (size, prefixLength) = (_shared.Size, _shared.PrefixLength);
        if ((size ?? prefixLength) is null && (_size ?? _prefixLength) is { } column)
        {
            throw Options.Invalid(
                $"{_row.Place}, column {Quote.Of(column.Name)}: the cell is blank. Nothing was changed.",
                "Fill it in, or give -Size or -PrefixLength for such rows.");
        }
        return new RequestRow(
            _terms.Of(_row, RowCells.ReadText(_row, _owner)), size, prefixLength, _result is null ? null : _row.Source);
    }
}
