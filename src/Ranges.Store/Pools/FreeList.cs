using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>
/// The gaps of a pool as rows, so that a request reads a few rows however many allocations there are. A gap's place is
/// the index of its series among the pool's, then its start; its spread is its size less one; and its shape, where it
/// holds an aligned block of two or more, is the bits of the largest such block, then the spread.
/// </summary>
internal sealed class FreeList(StoredPool pool, long list)
{
    /// <summary>The rows of this list, in the SQL that is given to <see cref="Query{T}"/>.</summary>
    public const string Rows = "gap WHERE pool = @p0 AND list = @p1";

    private const string Select = $"SELECT place, spread FROM {Rows}";
    private const string Columns = "pool,list,place,spread,shape";
    private const int FirstPage = 16;

    public SetContent All() => SetContent.Of(Gaps(""), pool.Definition.Kind);

    public void Replace(SetContent gaps)
    {
        pool.Transaction.Execute($"DELETE FROM {Rows}", pool.Id, list);
        Insert(gaps.CanonicalRuns());
    }

    /// <summary>Adds or removes values of the pool's range, and rewrites the gaps that change.</summary>
    public void Change(SetContent values, bool add)
    {
        foreach (Run window in StoredPool.WindowsOver(values))
        {
            string low = PlaceOf(window), high = PlaceOf(window with { Start = window.End == window.Series.Last ? window.End : window.End.Next() });
            HashSet<Run> before =
                [.. Gaps($"AND place < @p2 ORDER BY place DESC LIMIT 1; {Select} AND place >= @p2 AND place <= @p3 ORDER BY place", low, high)];
            SetContent changed = SetContent.Of(values.Clip(window));
            IEnumerable<Run> after = (add ? SetContent.Of(before).Union(changed) : SetContent.Of(before).Except(changed)).CanonicalRuns();
            HashSet<Run> kept = [.. after.Where(before.Contains)];
            Exchange([.. before.Where(gap => !kept.Contains(gap))], [.. after.Where(gap => !before.Contains(gap))]);
        }
    }

    /// <summary>The parts of gaps that lie in a window of the pool's range. They are read in growing pages, as they are needed.</summary>
    public IEnumerable<Run> GapsIn(Run window, bool isDownward)
    {
        string low = PlaceOf(window), high = PlaceOf(window with { Start = window.End });
        IEnumerable<Run> before = Gaps("AND place < @p2 ORDER BY place DESC LIMIT 1", low)
            .Where(gap => gap.Series.Equals(window.Series) && gap.End >= window.Start);
        return (isDownward ? Inside().Concat(before) : before.Concat(Inside()))
            .Select(gap => new Run(gap.Series, Ordinal.Max(gap.Start, window.Start), Ordinal.Min(gap.End, window.End)));

        IEnumerable<Run> Inside()
        {
            string passed = "";
            for (long count = FirstPage; ; count *= 4)
            {
                List<Run> page = Gaps(
                    $"AND place >= @p2 AND place <= @p3 AND place <> @p4 ORDER BY place {(isDownward ? "DESC" : "ASC")} LIMIT {count}", low, high, passed);
                foreach (Run gap in page)
                    yield return gap;
                if (page.Count < count)
                    yield break;
                passed = PlaceOf(page[page.Count - 1]);
                (low, high) = isDownward ? (low, passed) : (passed, high);
            }
        }
    }

    public string PlaceOf(Run gap) => Stored.TextOf((ulong)pool.Definition.Range.IndexOf(gap.Series)) + Stored.TextOf(gap.Start);

    public Run GapAt(string place, Ordinal spread)
    {
        Ordinal start = Stored.SecondOrdinalOf(place);
        return new Run(pool.Definition.Range.Parts[(int)Stored.OrdinalOf(place).Low].Series, start, start + spread);
    }

    /// <summary>The gaps that meet a condition on @p2 and up.</summary>
    public List<Run> Gaps(string condition, params object?[] values) =>
        Query($"{Select} {condition}", row => GapAt(row.Text(0), Stored.OrdinalOf(row.Text(1))), values);

    public List<T> Query<T>(string sql, Func<Cells, T> read, params object?[] values) =>
        pool.Transaction.Query(sql, read, [pool.Id, list, .. values]);

    /// <summary>A gap holds an aligned block of the largest power of two within its size, or else one of half that.</summary>
    private static string? ShapeOf(Run gap)
    {
        Ordinal spread = gap.End - gap.Start;
        int bits = spread == Ordinal.MaxValue ? 128 : spread.Next().BitLength - 1;
        Ordinal mask = Ordinal.Mask(bits), skipped = (gap.Series.Origin - gap.Start) & mask;
        if (skipped > spread - mask)
            bits--;
        return bits == 0 ? null : Stored.TextOf((ulong)bits) + Stored.TextOf(spread);
    }

    /// <summary>Most requests shorten one gap, which takes one trip to a server.</summary>
    private void Exchange(List<Run> old, List<Run> fresh)
    {
        if (old is [var only] && fresh is [var rest])
        {
            pool.Transaction.Execute(
                $"DELETE FROM {Rows} AND place = @p5; INSERT INTO gap ({Columns}) VALUES (@p0, @p1, @p2, @p3, @p4)",
                [.. RowOf(rest), PlaceOf(only)]);
            return;
        }

        foreach (string places in Transaction.ListsOf(old.Select(gap => $"'{PlaceOf(gap)}'")))
            pool.Transaction.Execute($"DELETE FROM {Rows} AND place IN ({places})", pool.Id, list);
        Insert(fresh);
    }

    private void Insert(IEnumerable<Run> gaps) => pool.Transaction.Insert("gap", Columns, gaps.Select(RowOf));

    private object?[] RowOf(Run gap) => [pool.Id, list, PlaceOf(gap), Stored.TextOf(gap.End - gap.Start), ShapeOf(gap)];
}
