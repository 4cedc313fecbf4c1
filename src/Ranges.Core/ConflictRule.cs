namespace Ranges;

/// <summary>Which value a key gets when several rows hold it.</summary>
public enum ConflictRule
{
    Error,
    First,
    Last,

    /// <summary>That of the smallest range; of equally small ones, the first.</summary>
    Narrowest,

    /// <summary>An array of all, in the order of the rows. Keys with one row get an array too.</summary>
    Collect,
}
