using Ranges.Allocating;

namespace Ranges;

/// <summary>The name and version of an object in a store, without its content.</summary>
public sealed class SavedObject
{
    internal SavedObject(string name, long version, DateTime time, string actor, IStoreOrigin origin) =>
        (Name, Version, Time, Actor, Origin) = (name, version, time, actor, origin);

    public string Name { get; }

    /// <summary>Grows with every save.</summary>
    public long Version { get; }

    public DateTime Time { get; }

    public string Actor { get; }

    public string Store => Origin.Name;

    internal IStoreOrigin Origin { get; }

    public override string ToString() => Name;
}
