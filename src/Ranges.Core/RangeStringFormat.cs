namespace Ranges;

/// <summary>The forms in which ConvertTo-RangeString writes a set.</summary>
public enum RangeStringFormat
{
    /// <summary>Collapsed text.</summary>
    List,

    /// <summary>Every member.</summary>
    Expanded,

    /// <summary>The fewest CIDR blocks.</summary>
    Cidr,

    /// <summary>Times with no colon or padding: 900/1730.</summary>
    Military,
}
