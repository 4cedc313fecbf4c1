using System.Collections;

namespace Ranges.Allocating;

/// <summary>The declared fields of a pool.</summary>
internal sealed class AttributeRules(IDictionary? declarations)
{
    private readonly List<AttributeRule> _rules =
        [
            .. FieldTable.Pairs(declarations)
                .OrderBy(field => field.Name, StringComparer.OrdinalIgnoreCase)
                .Select(field => new AttributeRule(field.Name, field.Value)),
        ];

    public FieldTable? Declarations =>
        _rules.Count == 0 ? null : FieldTable.Of(_rules.Select(rule => (rule.Name, (object?)rule.Declaration)));

    public IReadOnlyList<string> Names => _rules.ConvertAll(rule => rule.Name);

    public AttributeRule? Find(string name) => _rules.Find(rule => rule.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The checked values of a request, in the order of the fields. A blank value counts as left out.</summary>
    public FieldTable CheckGiven(IDictionary? given)
    {
        var values = FieldTable.Of(FieldTable.Pairs(given));
        if (values.Keys.Cast<string>().FirstOrDefault(name => Find(name) is null) is { } unknown)
            throw Undeclared(unknown);
        return FieldTable.Of(_rules.Where(rule => values[rule.Name] is not (null or "")).Select(rule => (rule.Name, (object?)rule.Check(values[rule.Name]!))));
    }

    /// <summary>Checked values with the defaults filled in; null if there are none.</summary>
    public FieldTable? Complete(FieldTable values, bool mayLack)
    {
        var all = FieldTable.Of(
            _rules.Select(rule => (rule.Name, Value: values[rule.Name] ?? rule.Default)).Where(field => field.Value is not null));
        if (!mayLack && _rules.Find(rule => rule.IsRequired && !all.Contains(rule.Name)) is { } missing)
            throw missing.Invalid("it is required.", $"Give it, as in -Attribute @{{ {Quote.Printable(missing.Name)} = ... }}.");
        return all.Count == 0 ? null : all;
    }

    /// <summary>An allocation's values with some changed. A blank one goes back to its default, or is taken off.</summary>
    public FieldTable? Merge(IDictionary? present, IDictionary changes)
    {
        FieldTable given = CheckGiven(changes), merged = FieldTable.Of(FieldTable.Pairs(present));
        foreach (AttributeRule rule in FieldTable.Pairs(changes).Select(change => Find(change.Name)!))
        {
            merged[rule.Name] = given[rule.Name] ?? rule.Default;
            if (merged[rule.Name] is null && rule.IsRequired)
                throw rule.Invalid("it is required.", "Give it a value.");
        }

        var all = FieldTable.Of(FieldTable.Pairs(merged)
            .Where(field => field.Value is not null)
            .OrderBy(field => field.Name, StringComparer.OrdinalIgnoreCase));
        return all.Count == 0 ? null : all;
    }

    public RangeException Undeclared(string name) => new(
        ErrorId.InvalidAttribute,
        $"No attribute {Quote.Of(name)} is declared.",
        _rules.Count == 0
            ? "Declare it with Set-RangePool -Attribute, or use -Data."
            : $"The pool's attributes are {Quote.List(_rules.Select(rule => rule.Name))}.");
}
