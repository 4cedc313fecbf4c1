using System.Collections;
using System.Xml;
using Ranges.Reading.Trees;

namespace Ranges.Reading;

/// <summary>
/// How the engine looks into objects. This one knows dictionaries and XML; the cmdlet assembly installs one that knows
/// PowerShell's objects, so that methods such as RangeSet.Add accept what cmdlets accept.
/// </summary>
internal class ObjectModel
{
    public static ObjectModel Current { get; set; } = new();

    /// <summary>The object without any wrapper that adds nothing to it.</summary>
    public virtual object? Unwrap(object? value) => value;

    /// <summary>The object as scripts should see it.</summary>
    public virtual object Present(object value) => value;

    /// <summary>A range that a method hands to a script, with the columns of its row as properties.</summary>
    public virtual T WithColumns<T>(T range)
        where T : Range => range;

    public virtual IReadOnlyList<string> NamesOf(object value) => Unwrap(value) switch
    {
        IDictionary dictionary => [.. dictionary.Keys.Cast<object>().Select(Quote.Invariant)],
        XmlNode node => XmlTree.NamesOf(node),
        _ => [],
    };

    public virtual bool TryGetProperty(object value, string name, out object? property)
    {
        if (Unwrap(value) is XmlNode node)
            return XmlTree.TryGet(node, name, out property);
        var dictionary = Unwrap(value) as IDictionary;
        bool found = dictionary?.Contains(name) == true;
        property = found ? dictionary![name] : null;
        return found;
    }

    /// <summary>Whether an unwrapped object is nothing but properties that a script gave it.</summary>
    public virtual bool IsCustom(object value) => false;

    /// <summary>The name that a script has given a custom object, if any.</summary>
    public virtual string? TypeNameOf(object value) => null;

    public virtual object CreateObject(string? typeName, IEnumerable<(string Name, object? Value)> properties) =>
        Allocating.FieldTable.Of(properties);

    /// <summary>
    /// The items of a collection, or null for anything else. Text, dictionaries and XML nodes are no collections here.
    /// </summary>
    public static IEnumerable? ItemsOf(object? unwrapped) =>
        unwrapped is IEnumerable items and not (string or IDictionary or XmlNode) ? Current.Enumerate(items) : null;

    /// <summary>Null for an object that can be enumerated but is one thing to PowerShell.</summary>
    protected virtual IEnumerable? Enumerate(IEnumerable items) => items;
}
