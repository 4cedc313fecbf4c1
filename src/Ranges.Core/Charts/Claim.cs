namespace Ranges.Charts;

/// <summary>A range in a chart, and who holds it.</summary>
internal readonly record struct Claim(Run Run, string? Owner)
{
    public override string ToString() => Owner is null ? Run.ToString() : $"{Run} {Owner}";
}
