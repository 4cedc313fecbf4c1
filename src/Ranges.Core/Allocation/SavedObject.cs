namespace Ranges;

/// <summary>The name and version of an object in a store, without its content.</summary>
public sealed class SavedObject
{
    internal SavedObject(string name, long version, DateTime time, string actor, string store) => (Name, Version, Time, Actor, Store) = (name, version, time, actor, store);

    public string Name { get; }

    /// <summary>Grows with every save.</summary>
    public long Version { get; }

    public DateTime Time { get; }

    public string Actor { get; }

    public string Store { get; }

    public override string ToString() => Name;
}
