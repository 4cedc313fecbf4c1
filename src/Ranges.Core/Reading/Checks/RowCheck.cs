namespace Ranges.Reading.Checks;

/// <summary>
/// Watches the rows of one source for a sign that they were read by the rules, yet not as they were meant, so that a
/// used value would look free. It changes no result, and warns at most once.
/// </summary>
internal abstract class RowCheck
{
    /// <summary>True once no later row can matter.</summary>
    public bool IsOver { get; protected set; }

    /// <summary>False while only a blank row can matter, so that the others need not be shown.</summary>
    public virtual bool WatchesFilledRows => true;

    /// <summary>Looks at a row that is not blank, and returns the warning if there is one.</summary>
    public virtual string? Observe(Row row, in ParsedRow parsed) => null;

    public virtual string? ObserveBlank(Row row, in ParsedRow parsed) => null;

    /// <summary>The warning, if it could be told only from all rows.</summary>
    public virtual string? Conclude() => null;
}
