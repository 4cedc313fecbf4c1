namespace Ranges.Kinds.Labels;

/// <summary>Writes labels as collapsed text: web[01-03,07].lab, and *08-*12 for what is dialled.</summary>
internal static class LabelText
{
    public static IEnumerable<string> Collapse(IEnumerable<Run> runs, TextStyle style)
    {
        var pending = new List<Run>();
        foreach (Run run in runs)
        {
            if (pending.Count > 0 && !pending[0].Series.Equals(run.Series))
            {
                foreach (string item in CollapseSeries(pending, style))
                    yield return item;
                pending.Clear();
            }

            pending.Add(run);
        }

        foreach (string item in pending.Count > 0 ? CollapseSeries(pending, style) : [])
            yield return item;
    }

    private static IEnumerable<string> CollapseSeries(List<Run> runs, TextStyle style)
    {
        var series = (LabelSeries)runs[0].Series;
        if (series.IsDialled || series.MaxDigits == 0)
            return RangeText.PlainItems(runs, style);

        // A lone name such as a1-a2 keeps its brackets, or it would read back as a range.
        if (runs is [var only] && only.Start == only.End && series.TextAt(only.Start) is var name
            && LabelKind.ReadsAsOneName(name))
        {
            return [name];
        }

        var digits = new LabelSeries("", series.MinDigits, series.MaxDigits, "");
        IEnumerable<string> numbers = RangeText.PlainItems(runs.Select(run => run with { Series = digits }), style);
        int room = style.MaxLength is { } most ? most - series.Prefix.Length - series.Suffix.Length - 2 : int.MaxValue;
        return RangeText.Wrap(numbers, ",", room).Select(list => $"{series.Prefix}[{list}]{series.Suffix}");
    }
}
