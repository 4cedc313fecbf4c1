namespace Ranges.Reading.Checks;

/// <summary>One cell such as "1,200" is a list. A column with nothing but such cells and small numbers hardly is.</summary>
internal sealed class ThousandsCheck : RowCheck
{
    private (string Place, string Text)? _first;
    private bool _sawAnother;

    public override string? Observe(Row row, in ParsedRow parsed)
    {
        if (parsed.PartedThousands is { } text)
        {
            // IDs end at about 4 billion, but mail servers do have four ports.
            IsOver = parsed.Runs.Length > 3 && IntegerKind.NumberAt(parsed.Runs[0].Start) > 4;
            _first ??= (row.Place, text);
            _sawAnother |= text != _first.Value.Text;
        }
        else
        {
            IsOver = parsed.Runs is not [var only] || only.Start != only.End || IntegerKind.NumberAt(only.End) > 999;
        }

        return null;
    }

    public override string? Conclude() => _sawAnother && _first is var (place, text)
        ? $"{place}: {Quote.Of(text)} and the cells like it were read as lists. If they are numbers with thousands separators, "
            + "name the column in -StartProperty. If they are lists, -Separator says so."
        : null;
}
