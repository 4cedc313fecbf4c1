using System.Collections;
using System.Runtime.CompilerServices;

namespace Ranges.Reading;

/// <summary>An argument or a piped object as a row. A range also answers for the columns of its Data.</summary>
internal sealed class ObjectRow : Row
{
    private readonly string _origin;
    private object? _source;
    private object? _value;
    private long _number;

    public ObjectRow(string origin) => (_origin, MayLackColumns) = (origin, true);

    public override object? Value => _value;

    public override object? Source => _source;

    public override IReadOnlyList<string> Names => _source is null ? []
        : _value is Range { Data: { } data } ? [.. ObjectModel.Current.NamesOf(_source).Union(ObjectModel.Current.NamesOf(data))]
        : ObjectModel.Current.NamesOf(_source);

    public override string Place => _number == 0 ? _origin : $"{_origin}, {(IsValue ? "item" : "row")} {_number}";

    /// <param name="source">The object as it was given.</param>
    /// <param name="value">The same, unwrapped.</param>
    /// <param name="number">Its place from 1, or 0 if it stands alone.</param>
    [MethodImpl(Runtime.Hot)]
    public void Load(object? source, object? value, long number)
    {
        (_source, _value, _number) = (source, value, number);
        object shape = value?.GetType() ?? typeof(void);
        if (shape != Shape)
            (Shape, IsValue) = (shape, IsPlainValue(value));
    }

    public override Column? FindUnlisted(Column column) =>
        _source is not null && column.Number is null && ObjectModel.Current.TryGetProperty(_source, column.Name, out _)
            ? column
            : null;

    public override bool TryGetNamed(string name, out Cell cell) =>
        (_value is not System.Xml.XmlNode && TryGetStored(new Column(name), out cell)) || base.TryGetNamed(name, out cell);

    public override Row Keep() => (Row)MemberwiseClone();

    [MethodImpl(Runtime.Hot)]
    protected override bool TryGetStored(Column column, out Cell cell)
    {
        ObjectModel model = ObjectModel.Current;
        object? property = null;
        bool found = _source is not null && model.TryGetProperty(_source, column.Name, out property);

        // A file's own column named Group or Cidr matters more than the range's empty or derived one.
        if (_value is Range { Data: { } data } && (property is null || IsDerived(column.Name))
            && model.TryGetProperty(data, column.Name, out object? own))
        {
            (found, property) = (true, own);
        }

        cell = new Cell(model.Unwrap(property));

        // Import-Csv leaves on what Export-Range put round a cell to protect it from spreadsheets.
        if (cell.Native is null)
            cell = new Cell(SpreadsheetText.Unprotect(cell.Text));
        return found;
    }

    private static bool IsDerived(string name) =>
        Characters.Is(name.AsSpan(), nameof(Range.Cidr)) || Characters.Is(name.AsSpan(), nameof(Range.PrefixLength));

    public static bool IsPlainValue(object? value) => value switch
    {
        null or string or DBNull or IRanged or RangeSet or RangeMap or Uri or Version or Array => true,
        DictionaryEntry => false,
        ValueType => !value.GetType().IsGenericType,
        _ => value.GetType().FullName is "System.Net.IPAddress" or "System.Net.IPAddress+ReadOnlyIPAddress"
            or "System.Net.NetworkInformation.PhysicalAddress" or "System.Security.Principal.SecurityIdentifier",
    };
}
