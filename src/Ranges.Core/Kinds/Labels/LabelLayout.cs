namespace Ranges.Kinds.Labels;

/// <summary>
/// Lines names up so that text and gaps follow the number that varies, and cross from one digit count to the next
/// where nothing is padded. Of the numbers in a pattern it follows the one that leaves the fewest series; in a tie,
/// the last.
/// </summary>
internal sealed class LabelLayout : ISeriesLayout
{
    /// <summary>A last number that takes more values than this in one series is the one that varies.</summary>
    private const int FewValues = 64;

    private readonly Dictionary<LabelSeries, Seen> _seen = [];
    private readonly RunList _canonical = new();
    private Dictionary<LabelSeries, LabelSeries>? _lines;

    public void Observe(in Run run)
    {
        foreach (Run part in Canonical(run))
        {
            var series = (LabelSeries)part.Series;
            if (!_seen.TryGetValue(series, out Seen? seen))
                _seen.Add(series, seen = new Seen(series));
            seen.Add(part);
        }
    }

    public void Project(in Run run, RunList into)
    {
        _lines ??= ChooseLines();
        into.Clear();
        foreach (Run part in Canonical(run))
        {
            if (_seen[(LabelSeries)part.Series].Axis is not { } axis)
            {
                into.Append(part with { Series = _lines[(LabelSeries)part.Series] });
                continue;
            }

            foreach (string name in part.Members().Cast<string>())
            {
                Run turned = Along(name, axis);
                into.Append(turned with { Series = _lines[(LabelSeries)turned.Series] });
            }
        }
    }

    private static Run Along(string name, int axis) => LabelName.ByNumber(name, LabelName.Numbers(name)[axis]);

    private static (string, string) Family(Series series) =>
        (((LabelSeries)series).Prefix.ToUpperInvariant(), ((LabelSeries)series).Suffix.ToUpperInvariant());

    private static void ChooseAxis(List<Seen> pattern)
    {
        if (pattern.Count == 1 || pattern.Any(seen => seen.Values is null)
            || pattern.Sum(seen => (long)seen.Values!.Count) > Limits.LabelExpansion)
        {
            return;
        }

        List<string> names = [.. pattern.SelectMany(seen => seen.Names)];
        int fewest = pattern.Select(seen => Family(seen.Series)).Distinct().Count();
        for (int axis = LabelName.Numbers(names[0]).Count - 2; axis >= 0; axis--)
        {
            int families = names.Select(name => Family(Along(name, axis).Series)).Distinct().Count();
            if (families < fewest)
            {
                fewest = families;
                pattern.ForEach(seen => seen.Axis = axis);
            }
        }
    }

    private ReadOnlySpan<Run> Canonical(in Run run)
    {
        _canonical.Clear();
        run.Series.Canonicalize(run.Start, run.End, _canonical);
        return _canonical.Span;
    }

    private Dictionary<LabelSeries, LabelSeries> ChooseLines()
    {
        foreach (var pattern in _seen.Values.GroupBy(seen => LabelName.Pattern(seen.Series.TextAt(default))))
            ChooseAxis([.. pattern]);

        IEnumerable<Run> lowest = _seen.Values.SelectMany(seen =>
            seen.Axis is { } axis ? seen.Names.Select(name => Along(name, axis)) : [new Run(seen.Series, seen.Lowest)]);
        var lines = new Dictionary<LabelSeries, LabelSeries>();
        foreach (var family in lowest.GroupBy(run => Family(run.Series)))
        {
            // Each digit count with a padded name starts a line; longer counts with none continue it.
            var stretches = new List<List<LabelSeries>>();
            foreach (var width in family.GroupBy(run => (LabelSeries)run.Series).OrderBy(width => width.Key.MinDigits))
            {
                if (stretches.Count == 0 || stretches[0][0].MinDigits == 0
                    || width.Any(run => run.Start < LabelSeries.PowerOfTen(width.Key.MinDigits - 1)))
                {
                    stretches.Insert(0, []);
                }

                stretches[0].Add(width.Key);
            }

            foreach (List<LabelSeries> stretch in stretches)
            {
                var line = new LabelSeries(
                    stretch[0].Prefix, stretch[0].MinDigits, stretch[stretch.Count - 1].MaxDigits, stretch[0].Suffix);
                stretch.ForEach(series => lines.Add(series, line));
            }
        }

        return lines;
    }

    /// <summary>What has been observed of one canonical series.</summary>
    private sealed class Seen(LabelSeries series)
    {
        public LabelSeries Series => series;

        public Ordinal Lowest { get; private set; } = Ordinal.MaxValue;

        /// <summary>Its members, while they are few and an earlier number could be the one that varies.</summary>
        public HashSet<Ordinal>? Values { get; private set; } = series.Prefix.Any(Characters.IsDigit) ? [] : null;

        public IEnumerable<string> Names => Values!.Select(series.TextAt);

        /// <summary>The index of the number to follow, unless that is the last.</summary>
        public int? Axis { get; set; }

        public void Add(in Run run)
        {
            Lowest = Ordinal.Min(Lowest, run.Start);
            for (Ordinal at = run.Start; Values is not null && at <= run.End; at = at.Next())
            {
                if (Values.Add(at) && Values.Count > FewValues)
                    Values = null;
            }
        }
    }
}
