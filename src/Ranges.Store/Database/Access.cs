namespace Ranges.Store.Database;

/// <summary>What a transaction may do.</summary>
internal enum Access
{
    Read,

    /// <summary>Does all that a write would, and rolls it back.</summary>
    Preview,

    Write,

    /// <summary>Writes, and makes the store first if there is none.</summary>
    Create,
}
