using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>Consolidates a sorted stream as it is read. The result is sorted too.</summary>
internal sealed class Merger<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    private readonly Cursor<TKey> _source;
    private readonly MergeRule _rule;
    private readonly TKey _maxGap;
    private Item<TKey> _current;

    public Merger(Cursor<TKey> source, MergeRule rule)
    {
        (_source, _rule) = (source, rule);
        _maxGap = default(TKey).From(Ordinal.Min(rule.MaxGap, default(TKey).Previous().Wide));
        Advance();
    }

    public bool IsDone { get; private set; }

    public ref readonly Item<TKey> Current => ref _current;

    /// <summary>The tags of the items that the current one was made of, if there were several and the rule keeps them.</summary>
    public List<Tag>? Members { get; private set; }

    [MethodImpl(Runtime.Hot)]
    public void Advance()
    {
        Cursor<TKey> source = _source;
        if (source.IsDone)
        {
            IsDone = true;
            return;
        }

        Item<TKey> merged = source.Take();
        List<Tag>? members = null;
        while (_rule.Mode != Consolidation.None && !source.IsDone && Reaches(merged.End, source.Current.Start))
        {
            Item<TKey> next = source.Take();
            if (_rule.KeepsMembers)
                (members ??= [merged.Tag]).Add(next.Tag);
            merged.Tag = merged.Tag.MergedWith(next.Tag);
            if (merged.End.IsBelow(next.End))
                merged.End = next.End;
        }

        _current = merged;
        if (_rule.KeepsMembers)
            Members = members;
    }

    [MethodImpl(Runtime.Inline)]
    private bool Reaches(TKey end, TKey start) =>
        !end.IsBelow(start) || (_rule.Mode == Consolidation.Adjacent && !_maxGap.IsBelow(start.Minus(end).Previous()));
}
