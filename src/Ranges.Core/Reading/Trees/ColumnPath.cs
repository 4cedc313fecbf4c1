namespace Ranges.Reading.Trees;

/// <summary>
/// A column's name as steps through objects and arrays: values.properties.addressPrefixes. A name may hold dots itself,
/// so the longest that an object has is taken. The step * is every part of an object.
/// </summary>
internal sealed class ColumnPath
{
    private readonly string _text;

    /// <summary>Each way to cut the text at a dot, the longest first step first.</summary>
    private readonly List<(string First, ColumnPath Tail)> _cuts = [];

    public ColumnPath(string text)
    {
        _text = text;
        int dot = text.IndexOf('.');
        if (dot <= 0 || Characters.Count(text.AsSpan(), '.') > Limits.Depth)
            return;
        var rest = new ColumnPath(text.Substring(dot + 1));
        _cuts.AddRange(rest._cuts.Select(cut => (text.Substring(0, dot + 1) + cut.First, cut.Tail)));
        _cuts.Add((text.Substring(0, dot), rest));
    }

    public string Text => _text;

    public bool IsDotted => _cuts.Count > 0;

    public bool StartsIn(IReadOnlyList<string> names) =>
        _cuts.Exists(cut => cut.First == "*" || Column.IndexOf(cut.First, names) >= 0);

    /// <summary>What is left of the path after a prefix that ends in a dot, or null if it does not start so.</summary>
    public ColumnPath? After(string prefix)
    {
        string[] steps = prefix.Split('.');
        ColumnPath? rest = this;
        for (int i = 0; i < steps.Length - 1 && rest is not null; i++)
            rest = rest._cuts is [.., var cut] && (cut.First == "*" || Column.AreAlike(cut.First, steps[i])) ? cut.Tail : null;
        return rest;
    }

    /// <summary>
    /// Each object that has the last step, with its name and what it holds there, in the order of the document.
    /// </summary>
    public IEnumerable<(Scope Holder, string Name, object? Value)> Walk(Scope from)
    {
        if (Tree.TryGet(from.Node, _text, out object? value))
            return [(from, _text, value)];
        if (_text == "*")
            return from.Parts().Select(part => (from, part.Name, part.Value));
        foreach (var (first, rest) in _cuts)
        {
            if (Tree.TryGet(from.Node, first, out object? inner))
                return rest.WalkInto(from, first, inner);
            if (first == "*")
                return from.Parts().SelectMany(part => rest.WalkInto(from, part.Name, part.Value));
        }

        return [];
    }

    /// <summary>All that the path leads to as one value, which is an array if it leads to several.</summary>
    public bool TryGather(object node, out object? value)
    {
        if (!IsDotted)
            return Tree.TryGet(node, _text, out value);
        object?[] values = [.. Walk(new Scope(node)).Select(found => found.Value)];
        value = values.Length <= 1 ? values.FirstOrDefault() : values;
        return values.Length > 0;
    }

    /// <summary>The objects that the path leads to, and those on its way in which it leads no further.</summary>
    public IEnumerable<(Scope Scope, bool IsAtEnd)> Reach(Scope from)
    {
        bool endsHere = _text == "*" || Tree.TryGet(from.Node, _text, out _);
        var (first, tail) = endsHere
            ? (_text, null)
            : _cuts.Find(cut => cut.First == "*" || Tree.TryGet(from.Node, cut.First, out _));
        IEnumerable<(string Name, object? Value)> parts = first is null ? []
            : Tree.TryGet(from.Node, first, out object? value) ? [(first, value)]
            : from.Parts();
        return parts.SelectMany(part => ScopesIn(from, part.Name, part.Value))
            .SelectMany(inner => tail is null ? [(inner, true)] : tail.Reach(inner))
            .DefaultIfEmpty((from, false));
    }

    private static IEnumerable<Scope> ScopesIn(Scope outer, string name, object? value)
    {
        int index = ObjectModel.ItemsOf(value) is null ? -1 : 0;
        foreach (object? item in Tree.ItemsOf(value))
        {
            if (item is not (null or string) && (item is not ValueType || Tree.IsBranch(item)))
                yield return new Scope(item, outer, name, index);
            index++;
        }
    }

    private IEnumerable<(Scope, string, object?)> WalkInto(Scope outer, string name, object? inner) =>
        ScopesIn(outer, name, inner).SelectMany(Walk);
}
