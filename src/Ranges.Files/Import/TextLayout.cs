namespace Ranges.Files.Import;

/// <summary>How a text file is laid out: list text if it has no head, else a table, aligned or with a delimiter.</summary>
internal sealed record TextLayout(TableHead? Head, char Delimiter = ',', AlignedSplitter? Aligned = null)
{
    /// <summary>As messages call it.</summary>
    public override string ToString() => Head is null ? "list text" : Describe(Delimiter);

    public static string Describe(char delimiter) => delimiter switch
    {
        TextSample.Spaces => "aligned columns",
        TextSample.None => "one column",
        _ => $"a table with the delimiter {Quote.Of(delimiter)}",
    };
}
