using Ranges.Sets;

namespace Ranges.Reading.Sinks;

/// <summary>Makes one set of each group's rows.</summary>
internal sealed class GroupedSetSink(ReadSession session) : IRowSink
{
    private readonly Dictionary<string, SetSink> _byKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(object? Group, SetSink Sink)> _groups = [];
    private (object? Group, SetSink Sink) _last;

    /// <summary>In order of first appearance.</summary>
    public IEnumerable<(object? Group, SetContent Set)> Sets => _groups.Select(group => (group.Group, group.Sink.Content));

    /// <summary>Makes a group known even if it gets no rows.</summary>
    public SetSink AddGroup(object? group)
    {
        string key = Characters.AsKey(Quote.Invariant(group));
        if (!_byKey.TryGetValue(key, out SetSink? sink))
        {
            _byKey.Add(key, sink = new SetSink(session));
            _groups.Add((group, sink));
        }

        return sink;
    }

    public void Accept(Row row, in ParsedRow parsed)
    {
        if (parsed.IsBlank && parsed.Group is null or "")
            return;
        if (_groups.Count == 0 || !ReferenceEquals(parsed.Group, _last.Group))
            _last = (parsed.Group, AddGroup(parsed.Group));
        _last.Sink.Accept(row, parsed);
    }
}
