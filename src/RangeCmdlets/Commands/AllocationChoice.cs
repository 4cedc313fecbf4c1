using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Commands;

/// <summary>Finds what the input of one call stands for among the holdings, within the transaction that acts on it.</summary>
/// <param name="piped">Allocations, and rows that have an id, an owner or a key.</param>
/// <param name="filter">-Owner and -Key, which narrow all else.</param>
/// <param name="outcome">What does not happen to the rest: "released" or "changed".</param>
internal sealed class AllocationChoice(List<PipedAllocation> piped, AllocationFilter filter, string outcome)
{
    /// <summary>What is wrong with each that has been found; null for nothing.</summary>
    private readonly Dictionary<PipedAllocation, string?> _faults = [];

    /// <summary>Whether the filter chooses by itself, with or without values.</summary>
    public bool ByFilter { get; init; }

    /// <summary>The values that came with no id and no owner.</summary>
    public SetContent? Values { get; init; }

    /// <summary>How dates are written in rows that go by their id.</summary>
    public TextOptions Spelling { get; init; } = TextOptions.Default;

    /// <summary>Whether anything was chosen in any pool.</summary>
    public bool HasMatch { get; private set; }

    /// <summary>The holdings of a pool that are meant, in order, and which of their values.</summary>
    public (List<Allocation> Held, SetContent Values) In(StoredPool pool)
    {
        var chosen = new List<(Allocation Held, Run Part)>();
        List<PipedAllocation> own = piped.FindAll(one => one.IsOf(pool.Name));
        ChooseById(pool, own.FindAll(one => one.Id is not null), chosen);
        ChooseByOwner(pool, own.FindAll(one => one.Id is null && one.KeyPlace is null), chosen);
        ChooseByKey(pool, own.FindAll(one => one.KeyPlace is not null), chosen);
        foreach (Allocation held in ByFilter ? new AllocationQuery(pool, filter with { Values = Values }).Live() : [])
            chosen.AddRange((Values?.Clip(held.Run) ?? [held.Run]).Select(part => (held, part)));
        HasMatch |= chosen.Count > 0;
        return (
            [.. chosen.Select(one => one.Held).GroupBy(held => held.Run).Select(same => same.First()).OrderBy(held => held.Run)],
            SetContent.Of(chosen.Select(one => one.Part)));
    }

    /// <summary>An error for each allocation or row that was not followed in full.</summary>
    /// <param name="pool">The pool that the call names, if any.</param>
    public IEnumerable<RangeException> Errors(string? pool)
    {
        foreach (PipedAllocation one in piped)
        {
            bool isElsewhere = pool is not null && !one.IsOf(pool);
            if (!_faults.TryGetValue(one, out string? fault))
                fault = isElsewhere ? "is of another pool" : "is not held";
            if (fault is null)
                continue;
            string ofPool = (one.Pool ?? pool) is { } name ? $" of the pool {Quote.Of(name)}" : "";
            if (one.KeyPlace is not null)
            {
                yield return new RangeException(
                    ErrorId.NotFound,
                    $"{one.KeyPlace}: the key {Quote.Of(one.Key)}{ofPool} {fault}, so that was not {outcome}.",
                    "It may have been released already, or be recorded without a key. Look with Get-RangeAllocation.");
                continue;
            }

            yield return one.Id is null
                ? new RangeException(
                    ErrorId.NotFound,
                    $"The row {Quote.Of(one.Text)} {(one.Owner is null ? "with no owner" : $"for {Quote.Of(one.Owner)}")}{ofPool} {fault}, "
                        + $"which was not {outcome}.",
                    "The row may be stale. See who holds what with Get-RangeAllocation.")
                : new RangeException(
                    ErrorId.NotFound,
                    $"Allocation {one.Id}{ofPool}{(one.Text is null ? "" : $", {Quote.Of(one.Text)},")} {fault}, so nothing was {outcome} for it.",
                    isElsewhere ? $"This call is for the pool {Quote.Of(pool)}."
                        : one.Pool is null ? "It may be stale. If the column Id is no allocation's id, leave it out with Select-Object."
                        : "It may have been released or changed since it was read, or be from another store.");
        }
    }

    /// <summary>The parts of a run that some holdings, which are in order, have.</summary>
    private static IEnumerable<(Allocation Held, Run Part)> PartsOf(Run run, List<Allocation> sorted)
    {
        int at = 0;
        for (int above = sorted.Count; at < above;)
        {
            int middle = (at + above) / 2;
            Run held = sorted[middle].Run;
            (at, above) = new Run(held.Series, held.End).CompareTo(new Run(run.Series, run.Start)) < 0 ? (middle + 1, above) : (at, middle);
        }

        for (; at < sorted.Count && sorted[at].Run is var held && held.Series.Equals(run.Series) && held.Start <= run.End; at++)
            yield return (sorted[at], new Run(held.Series, Ordinal.Max(held.Start, run.Start), Ordinal.Min(held.End, run.End)));
    }

    private static void RefuseBare(StoredPool pool, PipedAllocation one)
    {
        if (one.IsBare && pool.MayHaveKind(IntegerKind.Instance) && pool.Definition.Range.Contains(IntegerKind.Instance.RunOf(one.Id!.Value, one.Id.Value)))
        {
            throw new RangeException(
                ErrorId.AmbiguousValue,
                $"A row with only the Id {one.Id} may mean that allocation, or that value of the pool {Quote.Of(pool.Name)}. Nothing was changed.",
                "For an allocation, keep its column Pool. For a value, give -Property Id.");
        }
    }

    private void ChooseById(StoredPool pool, List<PipedAllocation> rows, List<(Allocation, Run)> chosen)
    {
        var byId = new AllocationQuery(pool, filter with { Ids = [.. rows.Select(one => one.Id!.Value).Distinct()] }).Live()
            .GroupBy(held => held.Id).ToDictionary(pieces => pieces.Key, pieces => pieces.ToList());
        foreach (PipedAllocation one in rows)
        {
            RefuseBare(pool, one);
            if (!byId.TryGetValue(one.Id!.Value, out List<Allocation>? pieces))
                continue;
            IReadOnlyList<Run>? values = one.ValuesIn(pieces, Spelling);
            string? difference = values is null ? $"is {Quote.Of(pieces[0].Block)}" : one.DifferenceFrom(pieces[0]);
            int before = chosen.Count;
            if (difference is null)
                chosen.AddRange(values!.SelectMany(run => PartsOf(run, pieces)));
            _faults[one] = difference is not null ? $"is not held as given: that id {difference}" : chosen.Count > before ? null : "is not held";
        }
    }

    private void ChooseByKey(StoredPool pool, List<PipedAllocation> rows, List<(Allocation, Run)> chosen)
    {
        ILookup<string?, Allocation> byKey = new AllocationQuery(pool, filter with { Keys = rows.ConvertAll(one => one.Key!) }).Live()
            .ToLookup(held => Stored.KeyOf(held.Key));
        foreach (PipedAllocation one in rows)
        {
            foreach (Allocation held in byKey[Stored.KeyOf(one.Key)])
            {
                string? difference = one.DifferenceFrom(held);
                if (difference is null)
                    chosen.Add((held, held.Run));
                if (difference is not null || !_faults.ContainsKey(one))
                    _faults[one] = difference;
            }
        }
    }

    private void ChooseByOwner(StoredPool pool, List<PipedAllocation> rows, List<(Allocation, Run)> chosen)
    {
        List<Allocation> held = new AllocationQuery(pool, new AllocationFilter { Values = SetContent.Of(rows.SelectMany(one => one.Runs!)) }).Live();
        var test = new FilterTest(pool, filter);
        foreach (PipedAllocation one in rows)
        {
            ILookup<bool, (Allocation Held, Run Part)> agrees =
                one.Runs!.SelectMany(run => PartsOf(run, held)).ToLookup(found => one.DifferenceFrom(found.Held) is null);
            chosen.AddRange(agrees[true].Where(found => test.Passes(found.Held)));
            SetContent rest = SetContent.Of(one.Runs!).Except(SetContent.Of(agrees[true].Select(found => found.Part)));
            string holder = agrees[false].Select(found => $" ({Quote.Of(found.Part)} {one.DifferenceFrom(found.Held)})").FirstOrDefault() ?? "";
            _faults[one] = rest.IsEmpty ? null : $"does not hold {SetText.Preview(rest, 200)}{holder}";
        }
    }
}
