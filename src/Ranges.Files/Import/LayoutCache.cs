namespace Ranges.Files.Import;

/// <summary>Gives rows that name their own columns one layout for each set of names.</summary>
internal sealed class LayoutCache(ImportJob job, Func<string, object?[]>? resplit = null)
{
    private readonly Dictionary<string, RowLayout> _layouts = [];
    private RowLayout? _last;

    public bool IsJson { get; init; }

    public RowLayout For(IReadOnlyList<string> names)
    {
        if (_last is not null && _last.Names.SequenceEqual(names))
            return _last;
        string key = string.Join("\n", names);
        if (!_layouts.TryGetValue(key, out _last))
            _layouts.Add(key, _last = new RowLayout(job, names) { Resplit = resplit, IsJson = IsJson });
        return _last;
    }
}
