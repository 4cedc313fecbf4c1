using System.Numerics;
using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>
/// The gaps of a pool as rows, indexed by place and by size, so that a request reads a few rows however many allocations
/// there are. A place is the index of the series among the pool's, then the ordinal.
/// </summary>
internal sealed class FreeList(StoredPool pool, long list)
{
    private const int SeriesDigits = 7;
    private const int Page = 64;
    private const string From = "SELECT place, high FROM free WHERE pool = @p0 AND list = @p1";

    private IReadOnlyList<SeriesSet> Parts => pool.Definition.Range.Parts;

    public SetContent All() => SetContent.Of(Query(""), pool.Definition.Kind);

    public void Replace(SetContent gaps)
    {
        pool.Transaction.Execute("DELETE FROM free WHERE pool = @p0 AND list = @p1", pool.Id, list);
        Insert(gaps);
    }

    /// <summary>Adds or removes values of the pool's range, and rewrites the gaps that they touch.</summary>
    public void Change(SetContent values, bool add)
    {
        foreach (Run window in StoredPool.WindowsOver(values))
        {
            string low = PlaceOf(window.Series, window.Start), high = PlaceOf(window.Series, window.End == window.Series.Last ? window.End : window.End.Next());
            List<Run> near = [.. Query("AND place < @p2 ORDER BY place DESC LIMIT 1", low), .. Query("AND place >= @p2 AND place <= @p3 ORDER BY place", low, high)];
            near.RemoveAll(gap => !gap.Series.Equals(window.Series) || (gap.End < window.Start && gap.End.Next() != window.Start));
            if (near.Count > 0)
                pool.Transaction.Execute("DELETE FROM free WHERE pool = @p0 AND list = @p1 AND place >= @p2 AND place <= @p3", pool.Id, list, PlaceOf(window.Series, near[0].Start), high);
            SetContent changed = SetContent.Of(values.Clip(window));
            Insert(add ? SetContent.Of(near).Union(changed) : SetContent.Of(near).Except(changed));
        }
    }

    /// <summary>The gaps of at least a size, in the order of a strategy, read page by page.</summary>
    /// <param name="strategy">The order.</param>
    /// <param name="size">The least size.</param>
    /// <param name="above">For AfterHighest: the highest holding, if there is any.</param>
    public IEnumerable<Run> Gaps(AllocationStrategy strategy, BigInteger size, Run? above)
    {
        if (size - 1 > Ordinal.MaxValue.Big)
            return [];
        string spread = Schema.TextOf(Ordinal.FromBig(size - 1)), start = above is { } highest ? PlaceOf(highest.Series, highest.End) : "";
        bool isDownward = strategy == AllocationStrategy.Last;
        if (strategy == AllocationStrategy.BestFit)
            return Paged(last => Query($"AND (spread, place) > (@p2, @p3) ORDER BY spread, place LIMIT {Page}", last is { } gap ? Schema.TextOf(gap.End - gap.Start) : spread, PlaceOf(last)));

        // Where few gaps are large enough, the index by size finds them without passing over all the small ones.
        if (!size.IsOne && Query($"AND spread >= @p2 ORDER BY spread, place LIMIT {16 * Page}", spread) is { Count: < 16 * Page } few)
            return isDownward ? few.OrderByDescending(gap => gap) : few.Where(gap => string.CompareOrdinal(PlaceOf(gap), start) > 0).OrderBy(gap => gap);

        // Joining the spread to nothing keeps the engines from choosing the index by size.
        return Paged(last => Query(
            $"AND place {(isDownward ? "<" : ">")} @p2 AND spread || '' >= @p3 ORDER BY place {(isDownward ? "DESC" : "")} LIMIT {Page}", last is null ? isDownward ? "~" : start : PlaceOf(last), spread));
    }

    private static IEnumerable<Run> Paged(Func<Run?, List<Run>> after)
    {
        for (List<Run> page = after(null); ; page = after(page[Page - 1]))
        {
            foreach (Run gap in page)
                yield return gap;
            if (page.Count < Page)
                yield break;
        }
    }

    private string PlaceOf(Run? gap) => gap is { } run ? PlaceOf(run.Series, run.Start) : "";

    private string PlaceOf(Series series, Ordinal ordinal) => Quote.Invariant(pool.Definition.Range.IndexOf(series)).PadLeft(SeriesDigits, '0') + Schema.TextOf(ordinal);

    private void Insert(SetContent gaps) => pool.Transaction.Insert(
        "free", "pool,list,place,high,spread", gaps.CanonicalRuns().Select(gap => new object?[] { pool.Id, list, PlaceOf(gap), Schema.TextOf(gap.End), Schema.TextOf(gap.End - gap.Start) }));

    private List<Run> Query(string condition, params object?[] values) => pool.Transaction.Query($"{From} {condition}", row =>
    {
        string place = row.GetString(0);
        return new Run(Parts[(int)Schema.OrdinalOf(place.Substring(0, SeriesDigits)).Low].Series, Schema.OrdinalOf(place.Substring(SeriesDigits)), Schema.OrdinalOf(row.GetString(1)));
    }, [pool.Id, list, .. values]);
}
