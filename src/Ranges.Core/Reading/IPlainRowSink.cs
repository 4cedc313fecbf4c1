namespace Ranges.Reading;

/// <summary>A sink that also takes plain rows in bulk, with the result that it would give for each by itself.</summary>
internal interface IPlainRowSink : IRowSink
{
    /// <summary>Whether it cuts lines at their delimiter, and so cannot take those with quotes.</summary>
    bool CutsLines { get; }

    /// <summary>Returns how many of the first rows it took. The next must come by itself.</summary>
    int Accept(in PlainRows rows);
}
