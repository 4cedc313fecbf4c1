using Ranges.Sets;

namespace Ranges.Reading.Checks;

/// <summary>
/// A cell such as "020 7946 0100", whose items all lie outside the bounds, while its digits together lie inside.
/// </summary>
internal sealed class SplitNumberCheck(SetContent bounds) : RowCheck
{
    private const int MostItems = 8;

    private readonly ParseState _state = new(TextOptions.Default) { IsSurveying = true };

    public override string? Observe(Row row, in ParsedRow parsed)
    {
        if (parsed.Runs.Length is < 2 or > MostItems)
            return null;
        foreach (Run run in parsed.Runs)
        {
            if (run.Start != run.End || bounds.Contains(run))
                return null;
        }

        Cell cell = parsed.Columns.Text is not { } column ? new Cell(row.Value)
            : column.IsStored && row.TryGet(column, out Cell stored) ? stored
            : default;
        string digits = string.Concat(
            cell.Text.ToString().Where(c => !Characters.IsItemSeparator(c) && c is not ('(' or ')' or '-')));
        return Characters.AreDigits(digits.AsSpan()) && parsed.Runs[0].Series.Kind.TryParse(digits.AsSpan(), _state, out Run whole)
            && bounds.Contains(whole)
            ? $"{row.Place}: {Quote.Of(cell.Text)} was read as a list, so {digits} does not count as used. "
                + "If it is one number, take its separators out."
            : null;
    }
}
