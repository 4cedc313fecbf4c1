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

    /// <summary>The fewest IPv4 blocks, one a line: 10.9.0.0 255.255.255.0.</summary>
    Netmask,

    /// <summary>The same with the mask inverted: 10.9.0.0 0.0.0.255.</summary>
    Wildcard,

    /// <summary>Labels folded on every number: r[1-2]n[01-03].</summary>
    Folded,
}
