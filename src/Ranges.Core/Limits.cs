namespace Ranges;

/// <summary>The limits that docs/limits.md states. Each is refused with LimitExceeded before work starts on it.</summary>
internal static class Limits
{
    /// <summary>Rows read before the kind is decided.</summary>
    public const int KindSample = 1_000;

    /// <summary>Rows held while waiting for one that settles how dates or numbers are written.</summary>
    public const int HeldRows = 100_000;

    /// <summary>Characters in one value or range, apart from the lists in a label's brackets.</summary>
    public const int ItemLength = 512;

    /// <summary>Names that one label may expand to inside.</summary>
    public const int LabelExpansion = 65_536;

    /// <summary>Ranges that one step or octet pattern may stand for.</summary>
    public const int NotationRanges = 65_536;

    /// <summary>Steps of a path into a row.</summary>
    public const int Depth = 64;

    /// <summary>Members that a call may hold in memory at once.</summary>
    public const int Members = 10_000_000;
}
