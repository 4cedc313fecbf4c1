namespace Ranges.Allocating;

/// <summary>The store that an object was read from, so that a cmdlet it is piped to can go back there.</summary>
internal interface IStoreOrigin
{
    /// <summary>The store as messages and results name it, with no password.</summary>
    string Name { get; }
}
