using System.Collections;
using System.Runtime.CompilerServices;
using System.Xml;

namespace Ranges.Input;

/// <summary>Lets the engine see objects as PowerShell does.</summary>
internal sealed class PowerShellObjects : ObjectModel
{
    [ThreadStatic]
    private static Output.RowColumns? s_columns;

    /// <summary>A custom object is nothing but its wrapper, so that stays.</summary>
    [MethodImpl(Runtime.Hot)]
    public override object? Unwrap(object? value) => value is not PSObject wrapper ? value
        : wrapper.BaseObject is var inner and not PSCustomObject ? inner
        : wrapper == System.Management.Automation.Internal.AutomationNull.Value ? null : wrapper;

    public override object Present(object value)
    {
        if (value is not FileRow row)
            return value;
        var presented = PSObject.AsPSObject(row);
        for (int i = 0; i < row.Names.Count; i++)
        {
            // The notes belong to the row, so a second wrapper has them already; and PowerShell reserves a few names.
            if (row.Names[i].Length > 0 && presented.Members[row.Names[i]] is null)
                presented.Properties.Add(new PSNoteProperty(row.Names[i], row.Cells[i]), preValidated: true);
        }

        return presented;
    }

    public override T WithColumns<T>(T range) => (T)(s_columns ??= new Output.RowColumns(isCut: true)).Add(range);

    public override IReadOnlyList<string> NamesOf(object value)
    {
        if (Unwrap(value) is IDictionary or XmlNode)
            return base.NamesOf(value);
        var names = new List<string>();
        foreach (PSPropertyInfo property in PSObject.AsPSObject(Present(value)).Properties)
            names.Add(property.Name);
        return names;
    }

    [MethodImpl(Runtime.Hot)]
    public override bool TryGetProperty(object value, string name, out object? property)
    {
        PSObject wrapper = value as PSObject ?? PSObject.AsPSObject(Present(value));
        if (wrapper.BaseObject is IDictionary)
            return base.TryGetProperty(value, name, out property);
        if (wrapper.BaseObject is XmlNode && base.TryGetProperty(value, name, out property))
            return true;
        PSPropertyInfo? found = name.Length == 0 ? null : wrapper.Properties[name];
        try
        {
            property = found?.Value;
            return found is not null;
        }
        catch (GetValueException error)
        {
            throw new RangeException(
                ErrorId.ScriptFailed,
                $"The property {Quote.Of(name)} could not be read: {error.Message}",
                inner: error);
        }
    }

    public override bool IsCustom(object value) => value is PSObject or FileRow;

    public override string? TypeNameOf(object value) =>
        Unwrap(value) is PSObject custom && custom.TypeNames.FirstOrDefault() is { } name && name != typeof(PSCustomObject).FullName ? name : null;

    /// <summary>The type name is only a label: no type is looked up by it.</summary>
    public override object CreateObject(string? typeName, IEnumerable<(string Name, object? Value)> properties)
    {
        var custom = new PSObject();
        foreach (var (name, value) in properties)
            custom.Properties.Add(new PSNoteProperty(name, value));
        if (typeName is not null)
            custom.TypeNames.Insert(0, typeName);
        return custom;
    }

    protected override IEnumerable? Enumerate(IEnumerable items) =>
        items is Array or ArrayList ? items : LanguagePrimitives.GetEnumerable(items);
}
