using Ranges.Reading.Cells;
using Stretch = Ranges.Files.Import.AlignedLine.Stretch;

namespace Ranges.Files.Import;

/// <summary>
/// Cuts a row that does not line up into its phrases or its words. They go to the columns from the left, unless the
/// ranges come out as values only when the first cell takes several.
/// </summary>
/// <param name="width">The number of columns.</param>
/// <param name="ranges">Where the ranges stand.</param>
/// <param name="looks">Tells values from other text.</param>
internal sealed class LooseCutter(int width, RangeColumns ranges, Looks looks)
{
    /// <summary>No name has more words than this.</summary>
    private const int LongestName = 12;

    /// <summary>Whether a cell right of the ranges could pass for them, so that a short row is unclear.</summary>
    public bool HasRivalColumn { get; init; }

    /// <summary>Whether other rows show that the ranges are no labels, so that a name such as IPv6 is none of them.</summary>
    public bool RulesOutLabels { get; init; }

    /// <summary>The kind that all other rows have, by which the 7 of "Team 7" is no range beside an address.</summary>
    public RangeKind? Kind { get; init; }

    /// <summary>The parts as cells from the left, with what is left over in the last column, as a description is.</summary>
    public static string[] Deal(AlignedLine line, List<Stretch> parts, int width) =>
        line.Cut(parts.Count <= width ? parts : [.. parts.Take(width - 1), parts[width - 1] with { End = parts[^1].End }]);

    /// <summary>Null if no cut gives a range, or if the columns of the other cells cannot be told.</summary>
    /// <param name="line">The row.</param>
    /// <param name="parts">Its phrases or words.</param>
    /// <param name="mayLackFirst">Whether its indent leaves it possible that its first cell is blank.</param>
    public AlignedCut? Cut(AlignedLine line, List<Stretch> parts, bool mayLackFirst)
    {
        bool mayLackEarlier = mayLackFirst || (parts.Count < width && ranges.First > 1);
        int least = mayLackEarlier ? -ranges.First : 0, most = ranges.First == 0 ? 0 : Math.Min(
            parts.Count - 1 - ranges.Last, LongestName);
        List<int> shifts = [.. Enumerable.Range(least, Math.Max(most - least + 1, 0))];

        // Most rows have numbers in one place only, and need not be parsed twice.
        bool isPlain = shifts.FindAll(shift => HasNumbers(line, parts, shift)) is [0] && ranges.Last < width - 1
            && Kind is not LabelKind;
        shifts = isPlain ? [0] : shifts.FindAll(shift => GivesRange(line, parts, shift));

        if (shifts.Count > 1 && Kind is not null && shifts.FindAll(shift => IsOfKind(line, parts, shift)) is [var only])
            shifts = [only];
        if (shifts is [-1] && !mayLackFirst && LacksSecond(line, parts))
            return new AlignedCut(line.Cut([parts[0], default, .. parts.Skip(1)]));
        if (shifts.Contains(0))
            return new AlignedCut(Filled(line, parts, 0), shifts.Count > 1 || IsUnclear(line, parts));
        bool lacksFirst = shifts is [-1] && ranges.First == 1 && (parts.Count == width - 1 || !ranges.IsPair);
        return lacksFirst || (shifts is [> 0] && IsName(line, parts, shifts[0]))
            ? new AlignedCut(Filled(line, parts, shifts[0]), shifts[0] > 0 && MayGoOn(line, Shifted(parts, shifts[0])))
            : null;
    }

    private static List<Stretch> Shifted(List<Stretch> parts, int shift) =>
        shift == 0 ? parts : shift < 0 ? [.. new Stretch[-shift], .. parts] : [parts[0] with { End = parts[shift].End }, .. parts.Skip(shift + 1)];

    private string[] Filled(AlignedLine line, List<Stretch> parts, int shift)
    {
        string[] cells = Deal(line, Shifted(parts, shift), width);
        return cells.Length == width ? cells : [.. cells, .. Enumerable.Repeat("", width - cells.Length)];
    }

    private bool HasNumbers(AlignedLine line, List<Stretch> parts, int shift) =>
        ranges.Last + shift < parts.Count && line.IsNumber(parts[ranges.Start + shift])
            && line.IsNumber(parts[ranges.Second + shift]);

    private bool IsOfKind(AlignedLine line, List<Stretch> parts, int shift) =>
        looks.IsOf(Deal(line, Shifted(parts, shift), width)[ranges.Start], Kind);

    /// <summary>Whether a row has one cell in place of two before its ranges, and a gap with room for the other.</summary>
    private bool LacksSecond(AlignedLine line, List<Stretch> parts) =>
        ranges.First == 2 && ranges.Last == width - 1 && parts.Count == width - 1 && line.HasDoubleGapBefore(parts[1]);

    private bool GivesRange(AlignedLine line, List<Stretch> parts, int shift)
    {
        // The cells before the ranges can take more words, but none has a wide gap in it.
        if (shift > 0 && line.Phrases.Count(phrase => phrase.Start < parts[ranges.First + shift - 1].End) > ranges.First)
            return false;

        // A name is complete once it has a number in it, as ge1 has, and the number after it is not its own.
        if (shift > 0 && ranges.First == 1 && parts.Take(shift).Any(part => Characters.IsDigit(line.Text[part.End - 1])))
            return false;
        string[] cells = Deal(line, Shifted(parts, shift), width);
        bool endTakesRest = ranges.IsPair && ranges.Last == width - 1 && parts.Count - shift > width;
        RangeKind? kind = ranges.AreFilledIn(cells, looks) ? looks.KindOf(cells[ranges.Last]) : null;
        bool isName = kind is LabelKind && (RulesOutLabels || Kind is not (null or LabelKind));
        return kind is not null && !isName && (!endTakesRest || kind.IsTemporal);
    }

    /// <summary>
    /// Whether a short row ends in values that may be those of a later column, or a list may go on in the next cell.
    /// </summary>
    private bool IsUnclear(AlignedLine line, List<Stretch> parts)
    {
        if (parts.Count == ranges.Last + 1)
            return parts.Count < width && HasRivalColumn && looks.IsMember(line.TextOf(parts[^1]));
        return MayGoOn(line, parts);
    }

    private bool MayGoOn(AlignedLine line, List<Stretch> parts)
    {
        if (parts.Count <= ranges.Last + 1)
            return false;
        Stretch last = parts[ranges.Last], next = parts[ranges.Last + 1];
        bool mayGoOn = !ranges.IsPair && ranges.Last < width - 1 && next.Start == last.End + 1;
        return mayGoOn && line.TextOf(next).Any(Characters.IsDigit)
            && looks.IsOf(line.TextOf(next), looks.KindOf(line.TextOf(last)));
    }

    /// <summary>
    /// Whether the first parts are surely one name. One number among other words could as well be part of a note, unless
    /// all before it is written as names are.
    /// </summary>
    private bool IsName(AlignedLine line, List<Stretch> parts, int shift)
    {
        bool standsOut = ranges.IsPair || ranges.Last == width - 1 || !looks.IsMember(line.TextOf(parts[shift + 1]));
        bool followsName = Kind is not null && line.Phrases.Count == 1 && line.Cut([.. parts.Take(shift + 1)]).All(IsOfName);
        return ranges.First == 1 && (standsOut || followsName);

        static bool IsOfName(string word) => word is [_, >= 'a', ..] && char.IsUpper(word[0])
            ? !CellWords.IsNothing(null, new Cell(word)) && !CellWords.IsAny(word.AsSpan())
            : word.All(Characters.IsDigit);
    }
}
