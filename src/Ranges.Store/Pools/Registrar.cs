using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Decides whether a registration may stand, all or nothing.</summary>
internal sealed class Registrar(StoredPool pool)
{
    /// <summary>Returns the allocations of all rows in their order, those that were already held under their keys too.</summary>
    /// <param name="uses">The rows.</param>
    /// <param name="sharesKey">Whether one key stands for all rows together, and not each for its own.</param>
    public List<Allocation> Register(IReadOnlyList<Use> uses, bool sharesKey = false)
    {
        var ledger = new Ledger(pool);
        ledger.CatchUp();
        var book = new KeyBook(pool, uses.Select(use => use.Terms));
        var fresh = new List<Grant>();
        var firstWithKey = new Dictionary<string, int>();
        var answers = new List<(int Fresh, List<Allocation>? Held)>();
        foreach (Use use in uses)
        {
            Grant grant = Grant.Of(use.Terms, pool) with { Runs = use.Runs };
            string? key = Stored.KeyOf(use.Terms.Key);
            if (book.HeldUnder(key) is { } held)
            {
                answers.Add((0, Repeat(grant, held)));
            }
            else if (key is not null && !sharesKey && firstWithKey.TryGetValue(key, out int first))
            {
                RequireSame(fresh[first], grant);
                answers.Add((first, null));
            }
            else
            {
                if (key is not null)
                    firstWithKey[key] = fresh.Count;
                answers.Add((fresh.Count, null));
                fresh.Add(grant);
            }
        }

        SetContent values = RequireFree(fresh);
        int total = fresh.Sum(grant => grant.Runs.Count);
        foreach (Grant grant in fresh)
        {
            grant.Runs = [.. grant.Runs.Select(pool.AsSpelled)];
            if (grant.Terms.Key is not null)
                grant.RequestJson = pool.KeyArguments.Write(KeyArguments.OfRegistration(sharesKey ? total : grant.Runs.Count, grant));
        }

        List<Allocation[]> granted = ledger.Grant(fresh, Actions.Registered);
        ledger.Take(values);
        new Quarantine(pool).Discharge(values);
        WarnOfOwners(uses.Where((use, row) => answers[row].Held?.Exists(held => HasOtherOwner(held, use)) == true).ToList());
        return [.. answers.SelectMany(answer => answer.Held ?? (IEnumerable<Allocation>)granted[answer.Fresh])];
    }

    private static bool Overlap(Run a, Run b) => a.Start <= b.End && b.Start <= a.End && a.Series.Equals(b.Series);

    private static bool HasOtherOwner(Allocation held, Use use) => use.Owner is not null && Stored.KeyOf(use.Owner) != Stored.KeyOf(held.Owner);

    private static RangeException Conflict(Run run, Terms terms, string problem, string advice) =>
        terms.Blame(new RangeException(ErrorId.RangeConflict, $"{KeyBook.Describe(run, terms.Owner)} {problem} Nothing was registered.", advice));

    private static List<Allocation> Repeat(Grant grant, List<Allocation> held) =>
    [
        .. grant.Runs.Select(run => held.Find(one => one.Run == run) ?? throw Conflict(
            run,
            grant.Terms,
            $"has the key {Quote.Of(grant.Terms.Key)}, which already holds {KeyBook.Describe(held[0].Run, held[0].Owner)}.",
            "Release that with Revoke-Range -Key, or use another key.")),
    ];

    private static void RequireSame(Grant first, Grant second)
    {
        if (!first.Runs.SequenceEqual(second.Runs) || Stored.KeyOf(first.Terms.Owner) != Stored.KeyOf(second.Terms.Owner))
        {
            throw Conflict(
                second.Runs[0],
                second.Terms,
                $"has the key {Quote.Of(second.Terms.Key)}, as has {KeyBook.Describe(first.Runs[0], first.Terms.Owner)} of {first.Terms.Place}.",
                "Give each row a key of its own.");
        }
    }

    private void WarnOfOwners(List<Use> differing)
    {
        if (differing is [var first, ..])
        {
            pool.Transaction.Warnings.Add(
                $"{first.Terms.Place}: the key {Quote.Of(first.Terms.Key)} already holds {Quote.Of(first.Runs[0])}, but not for {Quote.Of(first.Owner)}. "
                    + $"The owner was left as it is{(differing.Count > 1 ? $", as in {Quote.Count(differing.Count - 1)} more rows" : "")}; "
                    + "Set-RangeAllocation changes it.");
        }
    }

    /// <summary>Returns the values, which lie in the pool, and which neither another row nor a holder has.</summary>
    private SetContent RequireFree(List<Grant> grants)
    {
        SetContent range = pool.Definition.Range;
        (Run Run, Terms Terms)[] sorted = [.. grants.SelectMany(grant => grant.Runs.Select(run => (run, grant.Terms))).OrderBy(one => one.run)];
        for (int i = 0; i < sorted.Length; i++)
        {
            var (run, terms) = sorted[i];
            if (!range.Contains(run))
            {
                throw Conflict(
                    run,
                    terms,
                    $"is not inside the pool {Quote.Of(pool.Name)}, which is {SetText.Preview(range, 40)}.",
                    "Leave it out with Select-InRange, or widen the pool.");
            }
            if (i > 0 && Overlap(sorted[i - 1].Run, run))
            {
                throw Conflict(
                    run,
                    terms,
                    $"overlaps {KeyBook.Describe(sorted[i - 1].Run, sorted[i - 1].Terms.Owner)} of {sorted[i - 1].Terms.Place}.",
                    "Find all such rows with Find-RangeOverlap.");
            }
        }

        var values = SetContent.Of(sorted.Select(one => one.Run), pool.Definition.Kind);
        if (new AllocationQuery(pool, new AllocationFilter { Values = values }).Live() is not [var held, ..])
            return values;
        var clash = sorted.First(one => Overlap(one.Run, held.Run));
        throw Conflict(
            clash.Run, clash.Terms, $"overlaps the allocation {KeyBook.Describe(held.Run, held.Owner)}.", "Release that with Revoke-Range, or leave this out.");
    }
}
