namespace Ranges.Input;

/// <summary>A file to read.</summary>
/// <param name="FullPath">Where it is.</param>
/// <param name="Name">How errors call it.</param>
internal sealed record InputFile(string FullPath, string Name)
{
    /// <summary>Its name without folder and extensions, which names its list in a comparison.</summary>
    public string BaseName =>
        Path.GetFileNameWithoutExtension(FullPath.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
            ? Path.GetFileNameWithoutExtension(FullPath)
            : FullPath);
}
