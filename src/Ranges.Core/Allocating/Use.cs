namespace Ranges.Allocating;

/// <summary>A row that says that values are in use.</summary>
/// <param name="Runs">The values, in canonical series, with no overlap among them.</param>
/// <param name="Terms">Who uses them, and what else a registration would record.</param>
/// <param name="Data">The row as scripts see it.</param>
internal sealed record Use(IReadOnlyList<Run> Runs, Terms Terms, object? Data = null)
{
    public string? Owner => Terms.Owner;
}
