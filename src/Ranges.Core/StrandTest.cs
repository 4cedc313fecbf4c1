namespace Ranges;

/// <summary>How two ranges' strands must agree before their positions count.</summary>
public enum StrandTest
{
    Ignore,

    /// <summary>They are not opposite.</summary>
    Weak,

    /// <summary>They are the same, and not 0.</summary>
    Strong,
}
