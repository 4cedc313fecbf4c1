namespace Ranges.Lists;

/// <summary>Takes the results of sweeps, as objects for the pipeline or as lines for a file.</summary>
internal interface IResultSink
{
    void WriteRange(Lane lane, in Piece range);

    void WriteOverlap(Lane lane, in Run shared, in Piece left, in Piece right);

    /// <summary>The columns are good only during the call.</summary>
    void WriteComparison(Lane lane, in Run stretch, ICompareColumn[] columns);
}
