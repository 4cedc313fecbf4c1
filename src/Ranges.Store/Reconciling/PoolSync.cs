using System.Numerics;
using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Store.Reconciling;

/// <summary>Brings a pool into line with rows that say what is in use. When in doubt, a value stays held as it is.</summary>
/// <param name="pool">The pool.</param>
/// <param name="began">The store's last change when the command began, in UTC. The rows cannot know of any later one.</param>
internal sealed class PoolSync(StoredPool pool, DateTime began)
{
    public const string NoAction = "None";

    private readonly Dictionary<long, string> _children = new Nesting(pool).Children();

    public bool UpdatesOwners { get; init; }

    public bool Releases { get; init; }

    public bool Force { get; init; }

    public List<PoolSyncResult> Apply(IReadOnlyList<Use> uses)
    {
        List<Allocation> held = new AllocationQuery(pool, new AllocationFilter()).Live();
        List<PoolDifference> differences = PoolComparer.Compare(pool, held, uses);
        ILookup<PoolDifferenceStatus, PoolDifference> found = differences.ToLookup(difference => difference.Status);
        RefuseDuplicates([.. found[PoolDifferenceStatus.Duplicate]]);
        HashSet<PoolDifference> released = Releases ? Release([.. found[PoolDifferenceStatus.Unused].Where(MayTouch)], held) : [];
        HashSet<PoolDifference> changed = UpdatesOwners ? UpdateOwners([.. found[PoolDifferenceStatus.OwnerDiffers].Where(MayTouch)]) : [];
        Register([.. found[PoolDifferenceStatus.Unregistered]]);
        return differences.ConvertAll(difference => new PoolSyncResult(
            difference,
            difference.Status == PoolDifferenceStatus.Unregistered ? Actions.Registered
                : released.Contains(difference) ? Actions.Released
                : changed.Contains(difference) ? Actions.Changed
                : NoAction));
    }

    private static void RefuseDuplicates(List<PoolDifference> duplicates)
    {
        if (duplicates is [var first, ..])
        {
            string rows = string.Join(" and ", first.Uses.Take(2).Select(use => use.Terms.Place + (use.Owner is null ? "" : $" ({Quote.Of(use.Owner)})")));
            throw new RangeException(
                ErrorId.RangeConflict,
                $"{Quote.Of(first.Run)} is in use twice, by {rows}. Nothing was changed.",
                $"Correct that first. Compare-RangePool lists {(duplicates.Count > 1 ? $"all {Quote.Count(duplicates.Count)}" : "it")} as Duplicate.");
        }
    }

    private static BigInteger SizeOf(IEnumerable<Run> runs) => runs.Aggregate(BigInteger.Zero, (sum, run) => sum + run.Size);

    private bool MayTouch(PoolDifference difference) =>
        (difference.Held!.Record.Revised ?? difference.Held.Record.Granted) <= began && !_children.ContainsKey(difference.Held.Id);

    private HashSet<PoolDifference> Release(List<PoolDifference> unused, List<Allocation> held)
    {
        List<Allocation> touched = [.. unused.Select(difference => difference.Held!).Distinct()];
        var values = SetContent.Of(unused.Select(difference => difference.Run));
        if (!Force && touched.Count * 10L > held.Count)
        {
            throw new RangeException(
                ErrorId.RangeConflict,
                $"-Release would release {Quote.Count(touched.Count)} of the {Quote.Count(held.Count)} holdings of {Quote.Of(pool.Name)}, "
                    + $"which is more than a tenth: {SetText.Preview(values, 60)}. Nothing was changed.",
                "Check that the export is whole, and then use -Force.");
        }
        new Ledger(pool).Release(touched, values);
        return [.. unused];
    }

    /// <summary>An allocation has one owner, so it changes only where the rows give all that it holds to the same one.</summary>
    private HashSet<PoolDifference> UpdateOwners(List<PoolDifference> differing)
    {
        ILookup<long, PoolDifference> byId = differing.ToLookup(difference => difference.Held!.Id);
        var changes = new List<(IReadOnlyList<Allocation>, AllocationRecord)>();
        var changed = new HashSet<PoolDifference>();
        foreach (var pieces in new AllocationQuery(pool, new AllocationFilter { Ids = [.. byId.Select(same => same.Key)] }).Live().GroupBy(one => one.Id))
        {
            IEnumerable<PoolDifference> parts = byId[pieces.Key];
            Terms terms = parts.First().Uses[0].Terms;
            if (SizeOf(parts.Select(part => part.Run)) != SizeOf(pieces.Select(piece => piece.Run))
                || parts.Any(part => Stored.KeyOf(part.ActualOwner) != Stored.KeyOf(terms.Owner)))
            {
                continue;
            }
            Stored.CheckName(terms.Owner, "an owner", terms.Place);
            changes.Add(([.. pieces], pieces.First().Record with { Owner = terms.Owner }));
            changed.UnionWith(parts);
        }

        new Ledger(pool).Change(changes);
        Warn(differing.Where(part => !changed.Contains(part)), "is only a part of an allocation, so its owner was left as it is.");
        return changed;
    }

    /// <summary>A value that is in use must be held, even where its row's key is taken.</summary>
    private void Register(List<PoolDifference> unregistered)
    {
        var book = new KeyBook(pool, unregistered.Select(difference => difference.Uses[0].Terms));
        var keys = new HashSet<string>();
        var keyless = new List<PoolDifference>();
        var uses = new List<Use>();
        foreach (var parts in unregistered.GroupBy(difference => difference.Uses[0]))
        {
            Terms terms = parts.Key.Terms;
            if (terms.Key is not null && (book.HeldUnder(terms.Key) is not null || !keys.Add(Stored.KeyOf(terms.Key)!)))
            {
                terms = terms with { Key = null };
                keyless.AddRange(parts);
            }

            uses.Add(new Use([.. parts.Select(part => part.Run)], terms));
        }

        new Registrar(pool).Register(uses);
        Warn(keyless, "was registered without its row's key, which holds other values.");
    }

    private void Warn(IEnumerable<PoolDifference> differences, string text)
    {
        if (SetContent.Of(differences.Select(difference => difference.Run)) is { IsEmpty: false } values)
            pool.Transaction.Warnings.Add($"{SetText.Preview(values, 60)} {text}");
    }
}
