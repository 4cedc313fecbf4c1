using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ranges.Sets;

/// <summary>
/// The members of a set, by canonical series. Only <see cref="RangeSet"/> changes one, under its lock; every content
/// that is handed out is a snapshot that no one changes, so any thread may read it.
/// </summary>
internal sealed class SetContent(RangeKind? kind, List<SeriesSet> parts)
{
    public static SetContent Empty => new(null, []);

    /// <summary>Null for an empty set that was never given a kind; it fits with every kind.</summary>
    public RangeKind? Kind { get; private set; } = kind;

    /// <summary>In order of series; none is empty.</summary>
    public IReadOnlyList<SeriesSet> Parts => parts;

    public bool IsEmpty => parts.Count == 0;

    public BigInteger Size => parts.Aggregate(BigInteger.Zero, (sum, part) => sum + part.Size);

    public int RangeCount => Kind is LabelKind ? Runs().Count() : parts.Sum(part => part.Count);

    public object? Minimum => IsEmpty ? null : parts[0].First.StartValue;

    public object? Maximum => IsEmpty ? null : parts[parts.Count - 1].Last.EndValue;

    /// <summary>The set of one canonical run.</summary>
    public static SetContent Of(in Run run)
    {
        SetContent set = Empty;
        set.Change(run, add: true);
        return set;
    }

    /// <summary>The set of runs of one kind in any order.</summary>
    public static SetContent Of(IEnumerable<Run> runs, RangeKind? kind = null)
    {
        var canonical = new RunList();
        foreach (Run run in runs)
            run.Series.Canonicalize(run.Start, run.End, canonical);
        canonical.Sort();
        var parts = new List<SeriesSet>();
        for (ReadOnlySpan<Run> rest = canonical.Span; !rest.IsEmpty;)
        {
            int count = 1;
            while (count < rest.Length && rest[count].Series.Equals(rest[0].Series))
                count++;
            parts.Add(SeriesSet.Of(rest.Slice(0, count)));
            rest = rest.Slice(count);
        }

        return new SetContent(kind ?? parts.FirstOrDefault()?.Series.Kind, parts);
    }

    public IEnumerable<Run> CanonicalRuns() => parts.SelectMany(part => part.RunsFrom(default));

    /// <summary>The ranges as users see them, in order.</summary>
    public IEnumerable<Run> Runs()
    {
        if (Kind?.CreateLayout() is not { } layout)
            return CanonicalRuns();
        Observe(layout);
        return Project(layout);
    }

    public void Observe(ISeriesLayout layout)
    {
        foreach (Run run in CanonicalRuns())
            layout.Observe(run);
    }

    /// <summary>The sorted, merged runs in a layout that has observed them.</summary>
    public Run[] Project(ISeriesLayout layout)
    {
        var (projected, pieces, merged) = (new List<Run>(), new RunList(), new RunList());
        foreach (Run run in CanonicalRuns())
        {
            layout.Project(run, pieces);
            projected.AddRange(pieces.ToArray());
        }

        projected.Sort();
        projected.ForEach(run => merged.Append(run));
        return merged.ToArray();
    }

    [MethodImpl(Runtime.Hot)]
    public bool Contains(in Run run) => run.Series.IsCanonical
        ? IndexOf(run.Series) is >= 0 and int at && parts[at].Contains(run.Start, run.End)
        : Of([run]).Except(this).IsEmpty;

    /// <summary>The parts of a run that lie inside this set.</summary>
    public IEnumerable<Run> Clip(Run run)
    {
        if (!run.Series.IsCanonical)
            return Of(Of([run]).CanonicalRuns().SelectMany(Clip)).Runs();
        return IndexOf(run.Series) is >= 0 and int at
            ? parts[at].RunsFrom(run.Start)
                .TakeWhile(own => own.Start <= run.End)
                .Select(own => new Run(run.Series, Ordinal.Max(own.Start, run.Start), Ordinal.Min(own.End, run.End)))
            : [];
    }

    /// <summary>How many members lie below a member of this set.</summary>
    public BigInteger CountBelow(Series series, Ordinal ordinal) =>
        parts.Take(IndexOf(series)).Aggregate(parts[IndexOf(series)].CountBelow(ordinal), (sum, part) => sum + part.Size);

    public object? MemberAt(BigInteger index)
    {
        foreach (SeriesSet part in parts)
        {
            if (index.Sign >= 0 && index < part.Size)
                return part.Series.ValueAt(part.MemberAt(index));
            index -= part.Size;
        }

        return null;
    }

    public SetContent Union(SetContent other) =>
        Combine(other, (a, b) => a is null || b is null ? (a ?? b)!.Clone() : a.Union(b));

    public SetContent Intersect(SetContent other) => Combine(other, (a, b) => a is null || b is null ? null : a.Intersect(b));

    public SetContent Except(SetContent other) => Combine(other, (a, b) => b is null ? a!.Clone() : a?.Intersect(b.Complement()));

    /// <summary>All other members of the kind; for labels, of the series that this set has members in.</summary>
    public SetContent Complement()
    {
        IEnumerable<Series> series = Kind is LabelKind
            ? parts.Select(part => part.Series)
            : (Kind ?? IntegerKind.Instance).AllSeries;
        return Of(series.Select(one => new Run(one, default, one.Last)), Kind).Except(this);
    }

    public bool SetEquals(SetContent other) =>
        parts.Count == other.Parts.Count && (IsEmpty || Kind!.Equals(other.Kind))
            && CanonicalRuns().SequenceEqual(other.CanonicalRuns());

    public SetContent Clone() => new(Kind, parts.ConvertAll(part => part.Clone()));

    /// <summary>Adds or removes a canonical run of this set's kind, in place.</summary>
    public void Change(in Run run, bool add)
    {
        Kind ??= run.Series.Kind;
        int at = IndexOf(run.Series);
        if (add)
        {
            if (at < 0)
                parts.Insert(at = ~at, SeriesSet.Create(run.Series));
            parts[at].Add(run.Start, run.End);
        }
        else if (at >= 0)
        {
            parts[at].Remove(run.Start, run.End);
            if (parts[at].Count == 0)
                parts.RemoveAt(at);
        }
    }

    public override string ToString() => IsEmpty ? "" : RangeText.Of(Kind!, Runs());

    /// <summary>The index of a series' part, or the complement of where it would stand.</summary>
    [MethodImpl(Runtime.Inline)]
    public int IndexOf(Series series)
    {
        int low = 0;
        for (int high = parts.Count - 1; low <= high;)
        {
            int middle = (low + high) / 2;
            int order = ReferenceEquals(parts[middle].Series, series) ? 0 : parts[middle].Series.CompareTo(series);
            if (order == 0)
                return middle;
            (low, high) = order < 0 ? (middle + 1, high) : (low, middle - 1);
        }

        return ~low;
    }

    private SetContent Combine(SetContent other, Func<SeriesSet?, SeriesSet?, SeriesSet?> combine)
    {
        RangeKind? shared = KindCatalog.Unify(Kind, other.Kind);
        var combined = new List<SeriesSet>();
        for (int i = 0, j = 0; i < parts.Count || j < other.Parts.Count;)
        {
            int order = i == parts.Count ? 1 : j == other.Parts.Count ? -1 : parts[i].Series.CompareTo(other.Parts[j].Series);
            if (combine(order <= 0 ? parts[i++] : null, order >= 0 ? other.Parts[j++] : null) is { Count: > 0 } part)
                combined.Add(part);
        }

        return new SetContent(shared, combined);
    }
}
