namespace Ranges.Output;

/// <summary>A property that a result gets beyond those of its class.</summary>
/// <param name="Name">The property's name.</param>
/// <param name="Source">Tells apart columns of one name that are read differently.</param>
/// <param name="Read">Gives its value for a result, when a script asks for it.</param>
internal sealed record ResultColumn(string Name, string Source, Func<object, object?> Read);
