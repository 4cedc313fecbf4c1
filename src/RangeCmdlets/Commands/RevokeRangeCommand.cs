using Ranges.Completion;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsSecurity.Revoke, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(Allocation))]
public sealed class RevokeRangeCommand : StoreInputCommand
{
    private readonly List<PipedAllocation> _piped = [];
    private string? _pool;
    private SetSink? _values;
    private bool _hasValues;
    private bool _sawPlainRow;

    [Parameter(Position = 0)]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object? Pool { get; set; }

    [Parameter(Position = 1)]
    public object? Range { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(OwnerCompleter))]
    public string[]? Owner { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Key { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>One cell of Any or All must not release a whole pool.</summary>
    private protected override InputSettings Describe()
    {
        InputSettings settings = base.Describe();
        return settings with { Reading = settings.Reading with { TakesAny = false } };
    }

    private protected override void Begin()
    {
        // Revoke-Range $allocation reads as naturally as piping it.
        if (IsPositional(nameof(Pool)) && PipedAllocation.AllOf(Pool) is { } given)
        {
            given.ForEach(TakeAllocation);
            Pool = null;
        }

        if (_piped.Count == 0 && !Input.HasOtherInput && !IsBound(nameof(Range)) && Owner is null && Key is null)
            throw Options.Invalid("It is not clear what to release.", "Give -Range, -Owner or -Key, or pipe in allocations.");
        _pool = Pool is null ? null : Access.NameOf(Pool);
        _values = new SetSink(Session);
        Input.Begin(new CallbackSink(TakeRow), IsBound(nameof(Range)) || Input.HasFiles || Input.ReadsLines ? PrepareValues() : null);
    }

    private protected override void Take(object? input)
    {
        if (PipedAllocation.AllOf(input) is { } allocations)
        {
            allocations.ForEach(TakeAllocation);
            return;
        }

        PrepareValues();
        Input.Take(input);
    }

    private protected override void Finish()
    {
        Input.End();
        bool byFilter = _sawPlainRow || (_piped.Count == 0 && (_hasValues || !Input.IsPiped));
        if (!byFilter && _piped.Count == 0)
            return;
        var stale = new List<PipedAllocation>();
        List<Allocation>? released = Access.Change(
            _pool ?? "pools",
            "Release values",
            transaction => Release(transaction, byFilter, stale),
            trial => $"Release {StoreAccess.Values(trial)}");
        if (PassThru)
            released?.ForEach(WriteObject);
        stale.ForEach(one => Report(new RangeException(
            ErrorId.NotFound,
            $"Allocation {one.Id} of the pool {Quote.Of(one.Pool)}{(one.Text is null ? "" : $", {Quote.Of(one.Text)},")} "
                + $"{(_pool is null || one.IsOf(_pool) ? "is not held" : "is of another pool")}, so nothing was released for it.",
            _pool is null || one.IsOf(_pool) ? "It may have been released already." : $"This call is for the pool {Quote.Of(_pool)}.")));
        if (byFilter && released is [])
            Report(new RangeException(ErrorId.NotFound, "No allocation matches, so nothing was released.", "See what is held with Get-RangeAllocation."));
    }

    private List<Allocation> Release(Transaction transaction, bool byFilter, List<PipedAllocation> stale)
    {
        PoolCatalog catalog = PoolsIn(transaction);
        var filter = new AllocationFilter { Owners = Owner, Key = Key };
        var released = new List<Allocation>();
        foreach (StoredPool pool in _pool is null ? catalog.All() : [catalog.Get(_pool)])
        {
            ILookup<long, PipedAllocation> piped = _piped.Where(one => one.IsOf(pool.Name)).ToLookup(one => one.Id);
            AllocationFilter byId = filter with { Ids = [.. piped.Select(same => same.Key)] };
            released.AddRange(new Ledger(pool).Release(byId, held => PipedAllocation.ValuesOf(piped[held.Id].Where(one => one.MayBe(held)), held.Run)));
            if (byFilter)
                released.AddRange(new Ledger(pool).Release(filter with { Values = _hasValues ? _values!.Content : null }));
        }

        ILookup<long, Run> done = released.ToLookup(allocation => allocation.Id, allocation => allocation.Run);
        stale.Clear();
        stale.AddRange(_piped.Where(one => !done[one.Id].Any(run => PipedAllocation.ValuesOf([one], run).Clip(run).Any())));
        return released;
    }

    /// <summary>An allocation goes by its id however it comes, also in -Range or from -Path.</summary>
    private void TakeRow(Row row, ParsedRow parsed)
    {
        if (PipedAllocation.Of(row, parsed) is { } allocation)
        {
            TakeAllocation(allocation);
            return;
        }

        _sawPlainRow |= !parsed.IsBlank;
        _values!.Accept(row, parsed);
    }

    private void TakeAllocation(PipedAllocation allocation)
    {
        if (allocation.Origin is not null)
            Access.Follow(allocation.Origin, mustMatch: true);
        _piped.Add(allocation);
    }

    private (string, object?)? PrepareValues()
    {
        if (!_hasValues)
            TakeKindOf(_pool ?? throw Options.Invalid("Values can be released only from a named pool.", "Give -Pool."));
        _hasValues = true;
        return Input.Given(nameof(Range), Range);
    }
}
