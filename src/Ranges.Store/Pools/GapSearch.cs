using System.Numerics;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>
/// Finds the gaps of a free list that may hold a block, in the order of a strategy. Walking the list is quick where many
/// gaps will do. Where few will, it is quicker to look up the first gap of each size that is large enough. The two ways
/// take turns, each with a growing budget, so the search costs about as much as the better one.
/// </summary>
/// <param name="list">The gaps.</param>
/// <param name="strategy">Their order.</param>
/// <param name="spread">The size of a block, less one.</param>
/// <param name="align">What the start of a block is a multiple of.</param>
/// <param name="above">For AfterHighest: the highest holding, if there is any.</param>
internal sealed class GapSearch(FreeList list, AllocationStrategy strategy, Ordinal spread, BigInteger align, Run? above)
{
    private const int FirstBudget = 16;
    private const int Page = 64;

    /// <summary>Every block holds an aligned one of two to this power.</summary>
    private readonly int _alignedBits = Enumerable.Range(1, 128)
        .TakeWhile(bits => Ordinal.Mask(bits) <= spread && (align % (BigInteger.One << bits)).IsZero)
        .Count();

    private bool IsBySize => strategy == AllocationStrategy.BestFit;

    private bool IsDownward => strategy == AllocationStrategy.Last;

    private string Beyond => IsDownward ? "<" : ">";

    private string Direction => IsDownward ? "DESC" : "ASC";

    /// <summary>The place that the search starts beyond.</summary>
    private string Outset => IsDownward ? "~" : above is { } highest ? list.PlaceOf(highest with { Start = highest.End }) : "";

    /// <summary>The column in which gaps that hold the same blocks are alike.</summary>
    private string Class => _alignedBits == 0 ? "spread" : "shape";

    private IComparer<Run> Order => Comparer<Run>.Create((a, b) =>
        IsBySize && a.End - a.Start != b.End - b.Start ? (a.End - a.Start).CompareTo(b.End - b.Start) : IsDownward ? b.CompareTo(a) : a.CompareTo(b));

    public IEnumerable<Run> Gaps()
    {
        Run? passed = null;
        for (long budget = FirstBudget; ; budget *= 4)
        {
            List<Run> page = Walk(passed, budget);
            foreach (Run gap in page.Where(IsLargeEnough))
                yield return gap;
            if (page.Count < budget)
                yield break;
            Run last = page[page.Count - 1];
            if (FirstOfEachClass(4 * budget) is { } heads)
            {
                IComparer<Run> order = Order;
                foreach (Run gap in Merge(heads).SkipWhile(gap => order.Compare(gap, last) <= 0))
                    yield return gap;
                yield break;
            }

            passed = last;
        }
    }

    private bool IsLargeEnough(Run gap) => gap.End - gap.Start >= spread;

    private List<Run> Walk(Run? passed, long count)
    {
        string place = passed is { } last ? list.PlaceOf(last) : Outset;
        return IsBySize
            ? list.Gaps(
                $"AND (spread, place) > (@p2, @p3) ORDER BY spread, place LIMIT {count}",
                Stored.TextOf(passed is { } gap ? gap.End - gap.Start : spread),
                place)
            : list.Gaps($"AND place {Beyond} @p2 ORDER BY place {Direction} LIMIT {count}", place);
    }

    /// <summary>One index lookup for each class that will do; null if there are more than the budget.</summary>
    private Dictionary<Run, string>? FirstOfEachClass(long budget)
    {
        string least = Stored.TextOf(_alignedBits == 0 ? spread : (ulong)_alignedBits);
        var rows = list.Query(
            $"""
            WITH RECURSIVE class (name, number) AS (
                SELECT (SELECT {Class} FROM {FreeList.Rows} AND {Class} >= @p2 ORDER BY {Class} LIMIT 1), 1
                UNION ALL
                SELECT (SELECT {Class} FROM {FreeList.Rows} AND {Class} > name ORDER BY {Class} LIMIT 1), number + 1
                FROM class WHERE name IS NOT NULL AND number < {budget})
            SELECT name, ({NextInClass($"CASE WHEN {Class} = name THEN place END", "name", 1)}) FROM class WHERE name IS NOT NULL
            """,
            row => (Class: row.Text(0), Place: row.TextOrNull(1)),
            least,
            Outset);
        return rows.Count == budget
            ? null
            : rows.Where(row => row.Place is not null && SpreadOf(row.Class) >= spread)
                .ToDictionary(row => list.GapAt(row.Place!, SpreadOf(row.Class)), row => row.Class);
    }

    /// <summary>The gaps of all classes in one order. A class is read on only when its last known gap has been passed.</summary>
    private IEnumerable<Run> Merge(Dictionary<Run, string> lastKnown)
    {
        var waiting = new SortedSet<Run>(lastKnown.Keys, Order);
        while (waiting.Count > 0)
        {
            Run gap = waiting.Min;
            yield return gap;
            waiting.Remove(gap);
            if (!lastKnown.TryGetValue(gap, out string? name))
                continue;
            List<Run> page = [.. list.Query(
                NextInClass($"{Class}, place", "@p2", Page),
                row => (Class: row.Text(0), Place: row.Text(1)),
                name,
                list.PlaceOf(gap))
                .Where(row => row.Class == name).Select(row => list.GapAt(row.Place, SpreadOf(name)))];
            waiting.UnionWith(page);
            if (page.Count == Page)
                lastKnown[page[Page - 1]] = name;
        }
    }

    /// <summary>The rows beyond the place @p3 in a class. They may run on into the next class: asked so, no engine can choose a worse index.</summary>
    private string NextInClass(string columns, string name, int count) =>
        $"SELECT {columns} FROM {FreeList.Rows} AND {Class} IS NOT NULL AND ({Class}, place) {Beyond} ({name}, @p3) "
            + $"ORDER BY {Class} {Direction}, place {Direction} LIMIT {count}";

    private Ordinal SpreadOf(string name) => _alignedBits == 0 ? Stored.OrdinalOf(name) : Stored.SecondOrdinalOf(name);
}
