namespace Ranges.Reading;

/// <summary>The columns that hold a row's range and what goes with it: as the user chose them, or as found in a row.</summary>
internal sealed record ColumnChoice
{
    public static ColumnChoice None { get; } = new();

    /// <summary>Holds a value or list text.</summary>
    public Column? Text { get; init; }

    /// <summary>Further columns like <see cref="Text"/>. A row gives the ranges of all.</summary>
    public IReadOnlyList<Column> MoreText { get; init; } = [];

    /// <summary>Holds the netmask, wildcard mask or prefix length of the address in <see cref="Text"/>.</summary>
    public Column? Mask { get; init; }

    public Column? Start { get; init; }

    public Column? End { get; init; }

    public Column? Size { get; init; }

    public Column? Group { get; init; }

    /// <summary>Whatever else the cmdlet needs of each row: a list's name, a map's value, an owner.</summary>
    public Column? Extra { get; init; }

    /// <summary>Found only in rows that this module wrote.</summary>
    public Column? Kind { get; init; }

    public Column? Strand { get; init; }

    /// <summary>False where the row itself is the value, or the user left the columns to be found.</summary>
    public bool NamesRange => Text is not null || Start is not null;

    /// <summary>The columns that hold the ranges or their starts.</summary>
    public IReadOnlyList<Column> RangeColumns => (Text ?? Start) is { } first ? [first, .. MoreText] : [];

    /// <summary>Whether a script block gives the ranges.</summary>
    public bool IsComputed => (Text ?? Start)?.Compute is not null && MoreText.Count == 0;

    public bool HasCompanions => Group is not null || Extra is not null || Strand is not null;

    public Column?[] All => [Text, Start, End, Size, Mask, Group, Extra, Kind, Strand, .. MoreText];
}
