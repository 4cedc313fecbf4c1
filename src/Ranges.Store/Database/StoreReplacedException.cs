namespace Ranges.Store.Database;

/// <summary>A transaction began while its store was being replaced by a copy, and must start again.</summary>
internal sealed class StoreReplacedException() : IOException("Its table 'store' does not have its one row.");
