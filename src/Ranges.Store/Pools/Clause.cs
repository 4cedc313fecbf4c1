namespace Ranges.Store.Pools;

/// <summary>A condition in SQL, with the values of @p1 and up.</summary>
internal sealed record Clause(string Sql, params object?[] Values);
