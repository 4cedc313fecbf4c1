namespace Ranges.Reading.Sinks;

/// <summary>Which sources a list keeps, to become the Data of results.</summary>
internal enum KeptData
{
    None,
    Rows,

    /// <summary>Rows, and text and values too.</summary>
    Everything,
}
