namespace Ranges;

/// <summary>A result that says for itself which columns it has in a file, besides those of its range.</summary>
internal interface IExported : IRanged
{
    IEnumerable<(string Name, object? Value)> Fields();
}
