using System.Runtime.CompilerServices;
using Ranges.Reading;

namespace Ranges.Objects;

/// <summary>The members of an object set, found by text or by identity, and held strongly or weakly.</summary>
internal sealed class MemberTable(Func<object, object>? keyOf, bool caseSensitive, bool isWeak)
{
    private readonly Dictionary<Key, Slot> _slots = [];
    private long _added;
    private int _sweepAt = 64;

    public bool IsWeak { get; private set; } = isWeak;

    public bool? IsCaseSensitive => keyOf is null ? caseSensitive : null;

    public int Count
    {
        get
        {
            lock (_slots)
                return IsWeak ? _slots.Values.Count(slot => slot.Member is not null) : _slots.Count;
        }
    }

    public MemberTable CreateEmpty() => new(keyOf, caseSensitive, IsWeak);

    public string Describe(object member) => KeyOf(member).Text ?? Quote.Invariant(member);

    public object[] Members()
    {
        lock (_slots)
        {
            return [.. _slots.OrderBy(slot => slot.Key.Text is null).ThenBy(slot => slot.Key.Text, StringComparer.Ordinal).ThenBy(slot => slot.Value.Order)
                .Select(slot => slot.Value.Member).OfType<object>()];
        }
    }

    public object? Find(object? item)
    {
        if (item is null)
            return null;
        Key key = KeyOf(item);
        lock (_slots)
            return _slots.TryGetValue(key, out Slot? slot) ? slot.Member : null;
    }

    /// <summary>Adds the items that are absent, removes those that are present, or both. Returns the number of changes.</summary>
    public int Change(IEnumerable<object> items, bool add, bool remove)
    {
        // Keys come first, so that a failing script block changes nothing.
        (object Item, Key Key)[] keyed = [.. items.Select(item => (item, KeyOf(item)))];
        int changes = 0;
        lock (_slots)
        {
            foreach (var (item, key) in keyed)
            {
                bool isPresent = _slots.TryGetValue(key, out Slot? slot) && slot.Member is not null;
                if (isPresent && remove)
                    _slots.Remove(key);
                else if (!isPresent && add)
                    _slots[key] = new Slot(item, _added++, IsWeak);
                else
                    continue;
                changes++;
            }

            if (IsWeak && _slots.Count > _sweepAt)
                SetWeak(true);
        }

        return changes;
    }

    public void Clear()
    {
        lock (_slots)
            _slots.Clear();
    }

    /// <summary>Also forgets the members that have been collected.</summary>
    public void SetWeak(bool weak)
    {
        lock (_slots)
        {
            IsWeak = weak;
            foreach (KeyValuePair<Key, Slot> slot in _slots.ToList())
            {
                if (slot.Value.Member is { } member)
                    _slots[slot.Key] = new Slot(member, slot.Value.Order, weak);
                else
                    _slots.Remove(slot.Key);
            }

            _sweepAt = (2 * _slots.Count) + 64;
        }
    }

    private static bool IsLiteral(object value) =>
        value is string or ValueType or Uri or Version or System.Net.IPAddress or Range;

    /// <summary>Null for an object whose text is only the name of its type, and so the same for all.</summary>
    private static string? TextOf(object? value)
    {
        value = ObjectModel.Current.Unwrap(value);
        if (ObjectModel.ItemsOf(value) is not { } items)
            return Quote.Invariant(value) is var text && (value is string || text != value?.GetType().ToString()) ? text : null;
        string?[] parts = [.. items.Cast<object?>().Select(TextOf)];
        return parts.Contains(null)
            ? null
            : string.Join(", ", parts.Select(part => part!.Replace("\\", "\\\\").Replace(",", "\\,")));
    }

    private Key KeyOf(object item)
    {
        object value = ObjectModel.Current.Unwrap(keyOf is null ? item : keyOf(item)) ?? "";
        return (IsLiteral(value) || keyOf is not null) && TextOf(value) is { } text
            ? new Key(text, null, caseSensitive)
            : new Key(null, value, caseSensitive);
    }

    /// <summary>Never keeps its object alive; the slot does, or does not.</summary>
    private sealed class Key(string? text, object? identity, bool caseSensitive)
    {
        private readonly WeakReference? _identity = identity is null ? null : new WeakReference(identity);
        private readonly int _hash = text is null
            ? RuntimeHelpers.GetHashCode(identity)
            : StringComparer.OrdinalIgnoreCase.GetHashCode(text);

        public string? Text => text;

        public override bool Equals(object? obj) => ReferenceEquals(this, obj) || (obj is Key other && (text is null
            ? _identity!.Target is { } target && target == other._identity?.Target
            : text.Equals(other.Text, caseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase)));

        public override int GetHashCode() => _hash;
    }

    private sealed class Slot
    {
        private readonly object _held;
        private readonly bool _isWeak;

        public Slot(object member, long order, bool weak)
        {
            // PowerShell's wrapper may be collected while the object it wraps lives on.
            object value = ObjectModel.Current.Unwrap(member)!;
            _isWeak = weak && !IsLiteral(value);
            _held = _isWeak ? new WeakReference(value) : value;
            Order = order;
        }

        public long Order { get; }

        public object? Member => _isWeak ? ((WeakReference)_held).Target : _held;
    }
}
