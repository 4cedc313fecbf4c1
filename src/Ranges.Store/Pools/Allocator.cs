using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;

namespace Ranges.Store.Pools;

/// <summary>Decides what requests get, all or nothing. Of several pools, each gives the same values.</summary>
internal sealed class Allocator(IReadOnlyList<StoredPool> pools, Scope? within = null)
{
    /// <summary>Returns, for each ask in turn, its allocations in one pool after another.</summary>
    public List<Allocation[]> Request(IReadOnlyList<Ask> asks)
    {
        CheckPools();
        foreach (StoredPool pool in pools)
            new Ledger(pool).CatchUp();
        KeyBook[] books = [.. pools.Select(pool => new KeyBook(pool, asks.Select(ask => ask.Terms)))];
        var answers = new List<Answer>(asks.Count);
        var fresh = new List<Answer>();
        var byKey = new Dictionary<string, Answer>();
        foreach (Ask ask in asks)
        {
            var answer = new Answer(ask, [.. pools.Select(pool => GrantOf(ask, pool))]);
            string? key = Stored.KeyOf(ask.Terms.Key);
            if (Array.Exists(books, book => book.HeldUnder(key) is not null))
            {
                answer.Allocations = Repeat(answer, [.. books.Select(book => book.HeldUnder(key))]);
            }
            else if (key is not null && byKey.TryGetValue(key, out Answer? first))
            {
                answer = SameAs(first, answer);
            }
            else
            {
                fresh.Add(answer);
                if (key is not null)
                    byKey[key] = answer;
            }

            answers.Add(answer);
        }

        FindBlocks(fresh);
        for (int i = 0; i < pools.Count; i++)
        {
            books[i].WarnOfReleased(fresh.ConvertAll(answer => answer.Ask.Terms));
            List<Allocation[]> granted = new Ledger(pools[i]).Grant(fresh.ConvertAll(answer => answer.Grants[i]), Actions.Requested);
            for (int j = 0; j < fresh.Count; j++)
                fresh[j].Allocations = i == 0 ? granted[j] : [.. fresh[j].Allocations, .. granted[j]];
        }

        return answers.ConvertAll(answer => answer.Allocations);
    }

    private static RangeException Conflict(Terms terms, string problem, string advice) =>
        terms.Blame(new RangeException(ErrorId.RangeConflict, $"The key {Quote.Of(terms.Key)} {problem}", advice));

    private void CheckPools()
    {
        if (pools.Select(pool => pool.Id).Distinct().Count() < pools.Count)
            throw new RangeException(ErrorId.InvalidArgument, "A pool is named twice.", "Name each pool once.");
        foreach (StoredPool pool in pools)
            KindCatalog.Unify(pools[0].Definition.Kind, pool.Definition.Kind);
    }

    /// <summary>Of several pools each takes the attributes that it declares, and refuses those that none does.</summary>
    private Grant GrantOf(Ask ask, StoredPool pool)
    {
        Terms terms = pools.Count == 1 || ask.Terms.Attributes is null ? ask.Terms : ask.Terms with
        {
            Attributes = FieldTable.Of(FieldTable.Pairs(ask.Terms.Attributes)
                .Where(field => Declares(pool, field.Name) || !pools.Any(other => Declares(other, field.Name)))),
        };
        var grant = Grant.Of(terms, pool);

        // A block of addresses that only happens to look like a network must be told from one, if a pool is made of it.
        if (terms.Key is not null || (pool.Definition.Kind is AddressKind && ask.Blocks.Size > 1))
            grant.RequestJson = pool.KeyArguments.Write(KeyArguments.OfRequest(ask.Blocks, grant, within));
        return grant;

        static bool Declares(StoredPool pool, string name) => pool.Definition.Attributes.Find(name) is not null;
    }

    /// <summary>What was first given, or a conflict; never the part that is left.</summary>
    private Allocation[] Repeat(Answer answer, List<Allocation>?[] held)
    {
        Terms terms = answer.Ask.Terms;
        List<Allocation> known = Array.Find(held, own => own is not null)!;
        for (int i = 0; i < pools.Count; i++)
        {
            if (held[i] is not { } own || (own != known && !own.Select(one => one.Run).SequenceEqual(known.Select(one => one.Run))))
            {
                throw Conflict(
                    terms,
                    $"holds {Holding(known)} in the pool {Quote.Of(known[0].Pool)}, but not the same in {Quote.Of(pools[i].Name)}.",
                    "Register that there under the key, or release it with Revoke-Range -Key.");
            }
            if (!KeyArguments.IsWhole(own))
            {
                throw Conflict(
                    terms,
                    $"holds only a part of what it was given, {Holding(own)}; the rest was released or has expired.",
                    "See it with Get-RangeAllocation -Key. To start again, release it with Revoke-Range -Key.");
            }
            if (DifferenceOf(answer, i, own[0].Record.RequestJson!, own) is { } difference)
            {
                throw Conflict(
                    terms,
                    $"already holds {Holding(own)}, from a request with other arguments: {difference}.",
                    "Repeat that request, change the allocation with Set-RangeAllocation, or use another key.");
            }
        }

        return [.. held.SelectMany(own => own!)];

        static string Holding(List<Allocation> held) => KeyBook.Describe(held[0].Run, held[0].Owner) + (held.Count > 1 ? " and more" : "");
    }

    /// <summary>A key that comes twice in one call is a repeat like any other.</summary>
    private Answer SameAs(Answer first, Answer second) =>
        pools.Select((_, i) => DifferenceOf(second, i, first.Grants[i].RequestJson!, [])).OfType<string>().FirstOrDefault() is { } difference
            ? throw Conflict(second.Ask.Terms, $"is also that of {first.Ask.Terms.Place}, but {difference}.", "Give each row a key of its own.")
            : first;

    private string? DifferenceOf(Answer repeat, int pool, string firstJson, List<Allocation> held) => firstJson == repeat.Grants[pool].RequestJson
        ? null
        : KeyArguments.FromJson(firstJson)
            .DifferenceFrom(KeyArguments.OfRequest(repeat.Ask.Blocks, repeat.Grants[pool], within), held, pools[pool], within);

    /// <summary>Rows in a run that want the same blocks are served by one search.</summary>
    private void FindBlocks(List<Answer> fresh)
    {
        if (fresh.Sum(answer => (long)answer.Ask.Blocks.Count) > BlockRequest.MostBlocks)
        {
            throw new RangeException(
                ErrorId.LimitExceeded, $"One call finds at most {Quote.Count(BlockRequest.MostBlocks)} blocks.", "Pipe in fewer rows at a time.");
        }
        var finder = new BlockFinder(pools, within);
        for (int start = 0, end = 0; start < fresh.Count; start = end)
        {
            BlockRequest each = fresh[start].Ask.Blocks;
            while (end < fresh.Count && fresh[end].Ask.Blocks == each)
                end++;
            List<Run> blocks = finder.Find(
                each with { Count = each.Count * (end - start) }, (found, error) => fresh[start + (found / each.Count)].Ask.Terms.Blame(error));
            var taken = SetContent.Of(blocks);
            for (int i = 0; i < pools.Count; i++)
            {
                new Ledger(pools[i]).Take(taken);
                Run[] own = [.. blocks.Select(pools[i].AsSpelled)];
                for (int row = start; row < end; row++)
                    fresh[row].Grants[i].Runs = new ArraySegment<Run>(own, (row - start) * each.Count, each.Count);
            }
        }
    }

    /// <summary>An ask, with its terms in each pool and at last its allocations.</summary>
    private sealed record Answer(Ask Ask, Grant[] Grants)
    {
        public Allocation[] Allocations { get; set; } = [];
    }
}
