using Ranges.Allocating;

namespace Ranges.Input;

/// <summary>Gives each row the terms of the call, with the owner, key and attributes of its own columns over them.</summary>
internal sealed class RowTerms
{
    private readonly Terms _shared;
    private readonly Column? _key;
    private readonly Column[] _attributes;

    public RowTerms(Terms shared, object? keyProperty, string[]? attributeProperty)
    {
        if (shared.Key is not null && keyProperty is not null)
            throw Options.Invalid("-Key and -KeyProperty do not go together.", "Give one of them.");
        _shared = shared;
        _key = Options.Column(keyProperty, "-KeyProperty");
        _attributes = [.. (attributeProperty ?? []).Select(name => Options.Column(name, "-AttributeProperty")!)];
    }

    /// <summary>
    /// The column of owners: the one that was named or, with no owner for all, one named Owner if rows have it.
    /// </summary>
    public static Column? OwnerColumn(object? ownerProperty, string? owner) =>
        Options.Column(ownerProperty, "-OwnerProperty")
            ?? (owner is null ? new Column(nameof(Terms.Owner)) { IsOptional = true } : null);

    /// <summary>
    /// A blank owner or attribute falls back on that of the call. A blank key would be no key, and so get a new value
    /// on every run.
    /// </summary>
    public Terms Of(Row row, string? owner)
    {
        string? key = RowCells.ReadText(row, _key);
        if (_key is not null && key is null)
        {
            throw Options.Invalid(
                $"{row.Place}, column {Quote.Of(_key.Name)}: the key is blank. Nothing was changed.",
                "Fill it in, or leave the row out.");
        }

        return _shared with
        {
            Owner = owner ?? _shared.Owner,
            Key = key ?? _shared.Key,
            Attributes = _attributes.Length == 0 ? _shared.Attributes : AttributesOf(row),
            Place = row.Place,
        };
    }

    /// <summary>A blank cell keeps its name, so that a column that the pool does not declare is always refused.</summary>
    private FieldTable AttributesOf(Row row)
    {
        var fields = FieldTable.Of(FieldTable.Pairs(_shared.Attributes));
        foreach (Column column in _attributes)
            fields[column.Name] = RowCells.Read(row, column) ?? fields[column.Name];
        return fields;
    }
}
