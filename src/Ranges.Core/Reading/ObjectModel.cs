using System.Collections;

namespace Ranges.Reading;

/// <summary>
/// How the engine looks into objects. This one knows dictionaries only; the cmdlet assembly installs one that knows
/// PowerShell's objects, so that methods such as RangeSet.Add accept what cmdlets accept.
/// </summary>
internal class ObjectModel
{
    public static ObjectModel Current { get; set; } = new();

    /// <summary>The object without any wrapper that adds nothing to it.</summary>
    public virtual object? Unwrap(object? value) => value;

    /// <summary>The object as scripts should see it.</summary>
    public virtual object Present(object value) => value;

    public virtual IReadOnlyList<string> NamesOf(object value) =>
        Unwrap(value) is IDictionary dictionary ? [.. dictionary.Keys.Cast<object>().Select(Quote.Invariant)] : [];

    public virtual bool TryGetProperty(object value, string name, out object? property)
    {
        var dictionary = Unwrap(value) as IDictionary;
        bool found = dictionary?.Contains(name) == true;
        property = found ? dictionary![name] : null;
        return found;
    }

    /// <summary>The name that a script has given a custom object, if any.</summary>
    public virtual string? TypeNameOf(object value) => null;

    public virtual object CreateObject(string? typeName, IEnumerable<(string Name, object? Value)> properties) => Allocating.FieldTable.Of(properties);

    /// <summary>The items of a collection, or null for anything else. Text and dictionaries are no collections here.</summary>
    public static IEnumerable? ItemsOf(object? unwrapped) => unwrapped is not (string or IDictionary) and IEnumerable items ? Current.Enumerate(items) : null;

    /// <summary>Null for an object that can be enumerated but is one thing, as an XML element is.</summary>
    protected virtual IEnumerable? Enumerate(IEnumerable items) => items;
}
