namespace Ranges.Lists;

/// <summary>Counts the bytes that one call holds for sorting, and opens its spill file when first needed.</summary>
internal sealed class MemoryBudget(long limit, Func<ISpillFile> openSpillFile) : IDisposable
{
    private ISpillFile? _file;

    public long Limit { get; set; } = limit;

    public long Used { get; set; }

    public bool IsExceeded => Used > Limit;

    public bool HasSpilled => _file is not null;

    public ISpillFile File => _file ??= openSpillFile();

    public void Dispose() => _file?.Dispose();
}
