namespace Ranges.Lists;

/// <summary>Counts the bytes that one call holds for sorting, and opens its spill file when first needed.</summary>
internal sealed class MemoryBudget(long limit, Func<ISpillFile> openSpillFile) : IDisposable
{
    private readonly List<Array> _spares = [];
    private ISpillFile? _file;

    public long Limit { get; set; } = limit;

    public long Used { get; set; }

    public bool IsExceeded => Used > Limit;

    public bool HasSpilled => _file is not null;

    public ISpillFile File => _file ??= openSpillFile();

    /// <summary>
    /// An array whose content is undefined: a spare one of that length, or else a new one, which one spare makes way
    /// for.
    /// </summary>
    public T[] Rent<T>(int length)
        where T : unmanaged
    {
        int at = _spares.FindLastIndex(spare => spare is T[] && spare.Length == length);
        T[] array = at < 0 ? Runtime.Scratch<T>(length) : (T[])_spares[at];
        if (_spares.Count > 0)
            _spares.RemoveAt(at < 0 ? 0 : at);
        return array;
    }

    /// <summary>Keeps a large array for the next round. Left to the collector, several rounds' worth would pile up.</summary>
    public void Return(Array array) => _spares.Add(array);

    public void Dispose()
    {
        _spares.Clear();
        _file?.Dispose();
    }
}
