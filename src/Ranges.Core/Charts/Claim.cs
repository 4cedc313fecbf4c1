namespace Ranges.Charts;

/// <summary>A range in a chart, who holds it, and which of a bar's lists it is from.</summary>
internal readonly record struct Claim(Run Run, string? Owner, int List = 0)
{
    public override string ToString() => Owner is null ? BlockText.Shown(Run) : $"{BlockText.Shown(Run)} {Owner}";
}
