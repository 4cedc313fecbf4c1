namespace Ranges.Files.Import;

/// <summary>Where the ranges stand in a table, by indexes from 0.</summary>
/// <param name="Start">The column of starts or of list text.</param>
/// <param name="Second">That of the ends or sizes; the same as the start if there is none.</param>
/// <param name="HasEnds">Whether the second holds ends.</param>
internal sealed record RangeColumns(int Start, int Second, bool HasEnds)
{
    public int First => Math.Min(Start, Second);

    public int Last => Math.Max(Start, Second);

    public bool IsPair => Start != Second;

    public int[] All => IsPair ? [Start, Second] : [Start];

    /// <summary>Null where that cannot be told, as for a script block.</summary>
    public static RangeColumns? In(IReadOnlyList<string> names, ColumnChoice choice)
    {
        if (!choice.NamesRange && RangeNames.Candidates(names) is [var found, ..])
            choice = found;
        if (!choice.NamesRange)
        {
            return (names.Count == 1 ? 0 : NetworkNames.IndexIn(names)) is >= 0 and int only
                ? new(only, only, HasEnds: false)
                : null;
        }

        if (choice.MoreText.Count > 0 || IndexOf(choice.Text ?? choice.Start) is not { } start)
            return null;
        return new(start, IndexOf(choice.End ?? choice.Size) ?? start, HasEnds: choice.End is not null);

        int? IndexOf(Column? column) => column?.FindIn(names) is { Index: >= 0 } bound ? bound.Index : null;
    }

    public bool Contains(int column) => column == Start || column == Second;

    public bool AreBlankIn(string[] cells) => Last < cells.Length && cells[Start].Length == 0 && cells[Second].Length == 0;

    /// <summary>Whether cells have a range in these columns.</summary>
    public bool AreFilledIn(string[] cells, Looks looks) => Last < cells.Length
        && (HasEnds && IsPair ? looks.AreEnds(cells[Start], cells[Second]) : Array.TrueForAll(All, column => looks.KindOf(cells[column]) is not null));
}
