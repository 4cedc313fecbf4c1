using System.Numerics;
using Ranges.Charts;
using Ranges.Sets;

namespace Ranges.Objects;

/// <summary>
/// What pictures and reports show of one pool. All of it agrees with the pool as it was read, whatever the store has
/// done since. The store is asked only for what is drawn.
/// </summary>
internal sealed class PoolPicture
{
    /// <summary>A pool of a few stretches that lie far apart gets an axis for each, or its bar would be mostly blank.</summary>
    private const int MostStretches = 4;

    private IReadOnlyList<Allocation>? _allocations;

    public PoolPicture(Pool pool)
    {
        Pool = pool;
        SetContent range = pool.Range.Snapshot(), free = pool.Available.Except(pool.Edges);
        List = new ChartList(pool.Name) { Bounds = range, Reserved = range.Except(free).Except(pool.Held), Quarantined = pool.InQuarantine };
    }

    public Pool Pool { get; }

    /// <summary>It has its claims only after <see cref="Load"/>.</summary>
    public ChartList List { get; }

    /// <summary>The pool's parent, if that is shown too.</summary>
    public PoolPicture? Parent { get; private set; }

    public int Depth => Parent is null ? 0 : Parent.Depth + 1;

    public BigInteger Used => Pool.Held.Intersect(List.Bounds!).Size;

    public BigInteger Free => Pool.Available.Except(Pool.Edges).Size;

    private IReadOnlyList<Allocation> Allocations => _allocations ??= Pool.ReadAllocations();

    /// <summary>The fullest first, each followed by its children in the same order.</summary>
    public static List<PoolPicture> InReportOrder(IReadOnlyList<PoolPicture> pools)
    {
        var byName = pools.ToLookup(picture => (picture.Pool.Store, picture.Pool.Name.ToUpperInvariant()));
        foreach (PoolPicture picture in pools.Where(picture => picture.Pool.Parent is not null))
        {
            // Pools that were read at different times could name each other.
            picture.Parent = byName[(picture.Pool.Store, picture.Pool.Parent!.ToUpperInvariant())].FirstOrDefault(
                parent => !parent.IsWithin(picture));
        }

        var children = pools.OrderByDescending(picture => picture.Pool.PercentUsed)
            .ThenBy(picture => picture.List.Label, StringComparer.OrdinalIgnoreCase)
            .ToLookup(picture => picture.Parent);
        return [.. Below(null)];

        IEnumerable<PoolPicture> Below(PoolPicture? parent) => children[parent].SelectMany(child => Below(child).Prepend(child));
    }

    /// <summary>Fills the list with who holds what. Values that were released after the pool was read have no owner.</summary>
    public void Load()
    {
        if (List.Claims.Count > 0 || Pool.Held.IsEmpty)
            return;
        List.Claims.AddRange(
            Allocations.SelectMany(allocation => Pool.Held.Clip(allocation.Run).Select(run => new Claim(run, allocation.Owner))));
        SetContent released = Pool.Held.Except(SetContent.Of(List.Claims.Select(claim => claim.Run)));
        List.Claims.AddRange(released.CanonicalRuns().Select(run => new Claim(run, null)));
    }

    /// <summary>The pool on axes of its own.</summary>
    public List<Chart> Draw(out int omitted)
    {
        Load();
        List<Chart> charts = Chart.Of([List], List.Bounds, addTotal: false, out omitted);
        Run[] stretches = [.. List.Bounds!.Runs().Take(MostStretches + 1)];
        bool isSparse = charts.Any(chart => chart.Axis.Size > 4 * chart.Bars[0].Bounds.Size);
        return isSparse && stretches.Length <= MostStretches
            ? [.. stretches.SelectMany(stretch => Chart.Of([List], SetContent.Of([stretch]), addTotal: false, out _))]
            : charts;
    }

    /// <summary>Each owner with the number of values that it holds, the largest first.</summary>
    public List<(string? Owner, BigInteger Size)> Holders()
    {
        Load();
        return [.. List.Claims.GroupBy(claim => claim.Owner, StringComparer.OrdinalIgnoreCase)
            .Select(claims => (Owner: claims.Key, Size: claims.Aggregate(BigInteger.Zero, (sum, claim) => sum + claim.Run.Size)))
            .OrderByDescending(holder => holder.Size).ThenBy(holder => holder.Owner, StringComparer.OrdinalIgnoreCase)];
    }

    public IEnumerable<Allocation> Expiring(TimeSpan within) =>
        Allocations.Where(allocation => allocation.Record.Expires <= Pool.Time + within && allocation.Record.Time <= Pool.Time);

    public Trend ReadTrend()
    {
        var changes = new Dictionary<DateTime, BigInteger>();
        Pool.ReadHistory(past =>
        {
            int sign = past.Action switch { "Requested" or "Registered" => 1, "Released" or "Expired" => -1, _ => 0 };
            if (sign == 0 || past.Record.Time > Pool.Time)
                return;
            changes.TryGetValue(past.Record.Time.Date, out BigInteger change);
            changes[past.Record.Time.Date] = change + (sign * past.Run.Size);
        });
        return new Trend(changes, Pool.Time, Used, Free);
    }

    private bool IsWithin(PoolPicture other) => this == other || Parent?.IsWithin(other) == true;
}
