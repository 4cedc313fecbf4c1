namespace Ranges.Files.Import;

/// <summary>How a text file is laid out: list text if it has no head, else a table, aligned or with a delimiter.</summary>
internal sealed record TextLayout(TableHead? Head, char Delimiter = ',', AlignedSplitter? Aligned = null);
