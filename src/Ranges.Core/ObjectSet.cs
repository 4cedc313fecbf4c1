using Ranges.Objects;
using Ranges.Reading;
using Ranges.Sets;

namespace Ranges;

/// <summary>
/// A set of literal strings and of objects, with the algebra of a range set. Text and numbers count by their text,
/// other objects by identity, or all by a property. Mutable; any threads may use one at once. Not enumerable.
/// </summary>
public sealed class ObjectSet : IEquatable<ObjectSet>
{
    private readonly MemberTable _table;

    internal ObjectSet(MemberTable table) => _table = table;

    public int Size => _table.Count;

    public int Count => Size;

    public bool IsEmpty => Size == 0;

    public bool IsWeak => _table.IsWeak;

    /// <summary>Text in ordinal order, then objects in the order they were added.</summary>
    public object[] Members => _table.Members();

    /// <summary>Whether letter case tells text apart; null where members count by a property.</summary>
    public bool? IsCaseSensitive => _table.IsCaseSensitive;

    public static ObjectSet operator +(ObjectSet left, object right) => left.Union(right);

    public static ObjectSet operator -(ObjectSet left, object right) => left.Except(right);

    public static ObjectSet operator *(ObjectSet left, object right) => left.Intersect(right);

    public static ObjectSet operator %(ObjectSet left, object right) => left.SymmetricDifference(right);

    /// <summary>Returns how many were not yet members.</summary>
    public int Add(params object[] items) => _table.Change(Flatten(items), add: true, remove: false);

    /// <summary>Returns how many were members.</summary>
    public int Remove(params object[] items) => _table.Change(Flatten(items), add: false, remove: true);

    public void Toggle(params object[] items) => _table.Change(Like(items).Members, add: true, remove: true);

    public void Clear() => _table.Clear();

    public ObjectSet Clone() => Like(this);

    /// <summary>Stops the set from keeping its objects alive. Text and numbers always stay.</summary>
    public void Weaken() => _table.SetWeak(true);

    public void Strengthen() => _table.SetWeak(false);

    /// <summary>The stored member that an item counts as, or null.</summary>
    public object? Find(object item) => _table.Find(item);

    public bool Contains(params object[] items) =>
        items is not null && !items.Contains(null) && Flatten(items).All(item => Find(item) is not null);

    public bool Overlaps(params object[] items) => Flatten(items).Any(item => Find(item) is not null);

    public ObjectSet Union(params object[] sets) => Like(new object[] { this, sets });

    /// <summary>An array is one list of members, unless all its items are sets.</summary>
    public ObjectSet Intersect(object set) => IntersectAll(OperandsOf(set));

    public ObjectSet Intersect(object first, object second, params object[] more) =>
        IntersectAll(OperandsOf(first, second, more));

    public ObjectSet Except(params object[] sets)
    {
        ObjectSet rest = Clone();
        rest.Remove(sets);
        return rest;
    }

    /// <summary>The members that are in some of the sets, this one included, but not in all.</summary>
    public ObjectSet SymmetricDifference(object set) => Union(set).Except(Intersect(set));

    public ObjectSet SymmetricDifference(object first, object second, params object[] more) =>
        Union(first, second, more).Except(Intersect(first, second, more));

    /// <summary>The members of another set that this one lacks.</summary>
    public ObjectSet Complement(object within) => Like(within).Except(this);

    public bool IsSubsetOf(object other) => Except(other).IsEmpty;

    public bool IsSupersetOf(object other) => Flatten(other).All(item => Find(item) is not null);

    public SetRelation Relation(object other) => SetAlgebra.Relate(!IsSubsetOf(other), !IsSupersetOf(other), Overlaps(other));

    public bool Equals(ObjectSet? other) =>
        other is not null && Size == other.Size && IsSupersetOf(other) && other.IsSupersetOf(this);

    public override bool Equals(object? obj) => Equals(obj as ObjectSet);

    public override int GetHashCode() => Size;

    public override string ToString() => string.Join(",", Describe());

    internal IEnumerable<string> Describe() => Members.Select(_table.Describe);

    private static object? Unwrap(object? item) => ObjectModel.Current.Unwrap(item);

    /// <summary>Arrays and sets stand for their members. Null is no member.</summary>
    internal static IEnumerable<object> Flatten(object? items) => Unwrap(items) switch
    {
        null => [],
        ObjectSet set => set.Members,
        RangeSet set => MembersOf(set.Snapshot()),
        var value when ObjectModel.ItemsOf(value) is { } several => several.Cast<object?>().SelectMany(Flatten),
        _ when WasSerialised(items, typeof(ObjectSet)) && ObjectModel.Current.TryGetProperty(items!, nameof(Members), out object? members) => Flatten(members),
        _ when WasSerialised(items, typeof(RangeSet)) => MembersOf(Arguments.ReadSet(items, null)),
        _ => [items!],
    };

    private static bool WasSerialised(object? item, Type type) =>
        item is not null && ObjectModel.Current.TypeNameOf(item) == "Deserialized." + type.FullName;

    private static object[] OperandsOf(object set) =>
        ObjectModel.ItemsOf(Unwrap(set))?.Cast<object>().ToArray() is { Length: > 0 } items && items.All(IsSet) ? items : [set];

    /// <summary>Single members side by side are one list together.</summary>
    private static object[] OperandsOf(object first, object second, object[] more)
    {
        object[] all = [first, second, .. more ?? []];
        return all.Any(operand => IsSet(operand) || ObjectModel.ItemsOf(Unwrap(operand)) is not null) ? all : [all];
    }

    private static bool IsSet(object? item) =>
        Unwrap(item) is ObjectSet or RangeSet || WasSerialised(item, typeof(ObjectSet)) || WasSerialised(item, typeof(RangeSet));

    private static IEnumerable<object> MembersOf(SetContent set)
    {
        RangeText.RefuseBeyondMemberLimit(set.Size, "Keep it as a range set.");
        return set.Runs().SelectMany(run => run.Members());
    }

    private ObjectSet IntersectAll(object[] operands)
    {
        ObjectSet[] others = [.. operands.Select(Like)];
        return Like(Members.Where(member => others.All(other => other.Find(member) is not null)).ToArray());
    }

    private ObjectSet Like(object? items)
    {
        var set = new ObjectSet(_table.CreateEmpty());
        set._table.Change(Flatten(items), add: true, remove: false);
        return set;
    }
}
