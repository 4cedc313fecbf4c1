namespace Ranges.Reading;

/// <summary>The columns that hold a row's range and what goes with it: as the user chose them, or as found in a row.</summary>
internal sealed record ColumnChoice
{
    public static ColumnChoice None { get; } = new();

    /// <summary>Holds a value or list text.</summary>
    public Column? Text { get; init; }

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

    public Column?[] All => [Text, Start, End, Size, Group, Extra, Kind, Strand];
}
