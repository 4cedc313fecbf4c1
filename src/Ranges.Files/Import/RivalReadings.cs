namespace Ranges.Files.Import;

/// <summary>Finds another reading of a table with no header that would give other ranges, and that no error would show.</summary>
internal static class RivalReadings
{
    /// <summary>The rest of a warning, or null.</summary>
    /// <param name="head">The table.</param>
    /// <param name="column">The one column that is read.</param>
    /// <param name="delimiter">What parts its cells; null in a workbook.</param>
    /// <param name="job">The reading that it is for.</param>
    /// <param name="looks">Tells values from other text.</param>
    public static string? Find(TableHead head, int column, char? delimiter, ImportJob job, Looks looks)
    {
        if (head.Implied is not null && ColumnOfLabels(column, head.Body, looks) is { } rival)
        {
            return $"the numbers in column {column + 1} were read, though the names in column {rival + 1} could as well be the ranges. "
                + "Say which with -Property and its number.";
        }

        if (head.Implied is not null && delimiter == TextSample.Spaces && HoldsPairs(column, head.Body, looks))
        {
            return $"the two values in column {column + 1} of each row were read as a list, though they could be a start and an end. "
                + "For a list, give -Property with that number. For ranges, put two spaces between them.";
        }

        if (head.Implied is null && delimiter == TextSample.Spaces && head.Body.FindAll(HasWideGap) is [var first, ..] padded
            && padded.TrueForAll(row => OtherCell(row, column, looks) is not null))
        {
            return $"its column {column + 1} holds {Quote.Of(first.CellAt(column))}, though counted by wide gaps it would hold "
                + $"{Quote.Of(OtherCell(first, column, looks)!)}. To read that, add a header, or cut the lines with -Parser.";
        }

        bool isGuessedComma = delimiter == ',' && job.Options is { Delimiter: null, Format: FileFormat.Auto };
        return isGuessedComma && head.Body.Find(row => HasCommaInCell(row, column, looks) || GoesOnBeforeGap(row, column, looks)) is { } row
            ? $"was cut at its commas, though {Quote.Of(row.Line.Trim())} looks like a row of aligned columns. "
                + "Say which with -Delimiter ',' or -Format Aligned."
            : null;
    }

    /// <summary>
    /// A column of labels that was passed over, and yet is more like ranges than the chosen column: it has ranges or lists
    /// of labels, or a label in each row that the other fills and in more, or beside one number that never changes.
    /// </summary>
    private static int? ColumnOfLabels(int chosen, List<SampleRow> data, Looks looks)
    {
        List<string> values = [.. data.Select(row => row.CellAt(chosen)).Where(cell => looks.KindOf(cell) is not null)];
        if (values.Count == 0 || !values.TrueForAll(IsNumber))
            return null;
        return Enumerable.Range(0, data.Max(row => row.Cells.Length)).Cast<int?>().FirstOrDefault(at => IsRival(at!.Value));

        bool IsNumber(string cell) => looks.KindOf(cell) is IntegerKind && looks.IsMember(cell);

        bool IsRival(int column)
        {
            List<string> cells = [.. data.Select(row => row.CellAt(column)).Where(cell => cell.Length > 0)];
            return cells.Count > 0 && cells.TrueForAll(cell => looks.KindOf(cell) is LabelKind && !cell.Split(' ').Any(IsNumber))
                && (cells.Count > values.Count || (data.Count > 1 && values.Distinct().Count() == 1) || cells.Exists(LabelLines.RepeatsStem));
        }
    }

    private static bool HasWideGap(SampleRow row) => AlignedSample.LineOf(row.Line).Phrases.Count > 1;

    /// <summary>The value that a row has in a column if only wide gaps part cells, where that is another than the one read.</summary>
    private static string? OtherCell(SampleRow row, int column, Looks looks)
    {
        AlignedLine line = AlignedSample.LineOf(row.Line);
        string? cell = line.Cut(line.Phrases).ElementAtOrDefault(column);
        bool hasMoreWords = row.Cells.Length > line.Phrases.Count && row.Cells.Length == line.Words.Count;
        return cell is not null && hasMoreWords && cell != row.CellAt(column) && looks.KindOf(cell) is not null ? cell : null;
    }

    private static bool HoldsPairs(int column, List<SampleRow> data, Looks looks)
    {
        List<string> cells = [.. data.Select(row => row.CellAt(column)).Where(cell => cell.Length > 0)];
        return cells.Count > 0 && cells.TrueForAll(
            cell => cell.Split(' ') is [var start, var end] && looks.IsMember(start) && looks.IsMember(end) && looks.AreEnds(start, end));
    }

    /// <summary>Whether the next cell starts with a value like the range, and has other text behind a wide gap.</summary>
    private static bool GoesOnBeforeGap(SampleRow row, int column, Looks looks)
    {
        AlignedLine next = AlignedSample.LineOf(row.CellAt(column + 1));
        return next.Phrases.Count > 1 && row.Line.Contains(", ") && looks.KindOf(row.CellAt(column)) is { } kind
            && looks.IsOf(next.TextOf(next.Phrases[0]), kind);
    }

    /// <summary>Whether a cell of labels has other words behind a wide gap, or its list goes on in a next cell of text.</summary>
    private static bool HasCommaInCell(SampleRow row, int column, Looks looks)
    {
        string cell = row.CellAt(column);
        if (Looks.WordsIn(cell) is not [var label, ..] || looks.KindOf(label) is not LabelKind || row.Line.Contains('"'))
            return false;
        string stem = LabelLines.StemOf(label);
        return LabelLines.HasUnlikePhrases(cell, looks) || (row.Line.Contains(", ") && Looks.WordsIn(row.CellAt(column + 1)) is [var next, .., var last]
            && LabelLines.StemOf(next) == stem && LabelLines.StemOf(last) != stem);
    }
}
