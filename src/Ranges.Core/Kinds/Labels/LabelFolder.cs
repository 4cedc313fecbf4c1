namespace Ranges.Kinds.Labels;

/// <summary>
/// Writes labels folded on every number, as in r[1-2]n[01-03]. From the last number to the first, names that are alike in
/// all but that number are joined. No item goes past what <see cref="LabelBrackets"/> reads back.
/// </summary>
internal static class LabelFolder
{
    /// <param name="runs">Canonical runs, in order.</param>
    /// <param name="style">The layout.</param>
    public static IEnumerable<string> Fold(IEnumerable<Run> runs, TextStyle style)
    {
        foreach (var pattern in runs.GroupBy(run => run.Series).GroupBy(series => PatternOf((LabelSeries)series.Key)))
        {
            Run[] members = [.. pattern.SelectMany(series => series)];
            bool hasNoBrackets = members[0].Series is LabelSeries { IsDialled: true } or LabelSeries { MaxDigits: 0 };
            foreach (string item in hasNoBrackets ? RangeText.PlainItems(members, style) : FoldPattern(members, style))
                yield return item;
        }
    }

    /// <summary>The text round the numbers. Letter case counts, so that each name keeps its spelling.</summary>
    private static string PatternOf(LabelSeries series) => string.Join("0", TextsOf(series));

    private static string[] TextsOf(LabelSeries series)
    {
        string name = series.TextAt(default);
        var texts = new List<string>();
        int at = 0;
        foreach (var (start, length) in LabelName.Numbers(name))
        {
            texts.Add(name.Substring(at, start - at));
            at = start + length;
        }

        return [.. texts, name.Substring(at)];
    }

    private static IEnumerable<string> FoldPattern(Run[] runs, TextStyle style)
    {
        string[] texts = TextsOf((LabelSeries)runs[0].Series);
        List<Box> boxes =
            [.. runs.GroupBy(run => ((LabelSeries)run.Series).Prefix).SelectMany(line => BoxesOf(line, texts, style))];
        for (int axis = texts.Length - 3; axis >= 0; axis--)
        {
            int free = axis;
            boxes = [.. boxes.GroupBy(box => box.With(free, "").Write(texts)).SelectMany(alike => Join([.. alike], free, texts, style))];
        }

        // A lone name such as a1-a2 keeps its brackets, or it would read back as a range.
        return boxes.Select(box => box.Write(texts) is var item && (item.Contains("[") || LabelKind.ReadsAsOneName(item))
            ? item
            : box.With(texts.Length - 2, $"[{box.Axes[texts.Length - 2]}]").Write(texts));
    }

    /// <summary>The names that differ only in their last number.</summary>
    private static IEnumerable<Box> BoxesOf(IGrouping<string, Run> line, string[] texts, TextStyle style)
    {
        string[] earlier = [.. LabelName.Numbers(line.Key).Select(number => line.Key.Substring(number.Start, number.Length))];
        int room = style.MaxLength is { } most ? most - line.Key.Length - texts[texts.Length - 1].Length - 2 : int.MaxValue;
        return RangeText.Wrap(Numbers(line, style), ",", room)
            .Select(list => new Box([.. earlier, Bracketed(list)], Characters.Count(list.AsSpan(), ',') + 1));
    }

    private static IEnumerable<Box> Join(List<Box> alike, int axis, string[] texts, TextStyle style)
    {
        bool mayBracket = alike[0].Axes.Count(numbers => numbers[0] == '[') < LabelBrackets.MostBrackets;
        int most = mayBracket ? Math.Max(Limits.LabelExpansion / alike[0].Cost, 1) : 1;
        for (int at = 0; at < alike.Count; at += most)
        {
            foreach (Box box in JoinToFit(alike.GetRange(at, Math.Min(most, alike.Count - at)), axis, texts, style))
                yield return box;
        }
    }

    private static IEnumerable<Box> JoinToFit(List<Box> alike, int axis, string[] texts, TextStyle style)
    {
        string list = string.Join(",", Numbers(alike.Select(box => LabelName.ByLastNumber(box.Axes[axis])), style));
        Box joined = alike[0].With(axis, Bracketed(list)) with { Cost = alike[0].Cost * alike.Count };
        if (alike.Count == 1 || style.MaxLength is not { } most || joined.Write(texts).Length <= most)
            return [joined];
        int half = alike.Count / 2;
        return JoinToFit(alike.GetRange(0, half), axis, texts, style).Concat(
            JoinToFit(alike.GetRange(half, alike.Count - half), axis, texts, style));
    }

    /// <summary>
    /// The last numbers of canonical runs. Only an unpadded range goes on into more digits, since ClusterShell refuses
    /// 08-100.
    /// </summary>
    private static IEnumerable<string> Numbers(IEnumerable<Run> runs, TextStyle style)
    {
        var joined = new List<Run>();
        foreach (Run run in runs.OrderBy(run => ((LabelSeries)run.Series).MinDigits).ThenBy(run => run.Start))
        {
            int digits = ((LabelSeries)run.Series).MinDigits;
            if (joined is [.., var last] && Continues(last, run.Start, digits))
            {
                joined[joined.Count - 1] = new Run(
                    new LabelSeries("", ((LabelSeries)last.Series).MinDigits, digits, ""), last.Start, run.End);
            }
            else
            {
                joined.Add(run with { Series = new LabelSeries("", digits, digits, "") });
            }
        }

        return RangeText.PlainItems(joined, style);
    }

    private static bool Continues(in Run last, Ordinal start, int digits)
    {
        var series = (LabelSeries)last.Series;
        bool isUnpadded = series.MinDigits == 1 || last.Start >= LabelSeries.PowerOfTen(series.MinDigits - 1);
        return last.End.Next() == start
            && (digits == series.MaxDigits || (isUnpadded && digits == series.MaxDigits + 1 && last.End == series.Last));
    }

    private static string Bracketed(string list) => Characters.AreDigits(list.AsSpan()) ? list : $"[{list}]";

    /// <summary>One item: the text of each of its numbers, and the count of ranges that reading it makes.</summary>
    private sealed record Box(string[] Axes, int Cost)
    {
        public Box With(int axis, string numbers) => this with { Axes = [.. Axes.Take(axis), numbers, .. Axes.Skip(axis + 1)] };

        public string Write(string[] texts) =>
            string.Concat(Axes.Select((numbers, i) => texts[i] + numbers)) + texts[Axes.Length];
    }
}
