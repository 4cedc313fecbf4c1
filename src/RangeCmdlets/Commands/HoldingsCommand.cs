using Ranges.Completion;
using Ranges.Sets;
using Ranges.Store.Pools;

namespace Ranges.Commands;

/// <summary>
/// A cmdlet that acts on what is held, chosen by pool and value, by key, or by allocations and rows that are handed
/// back.
/// </summary>
public abstract class HoldingsCommand : StoreInputCommand
{
    private readonly List<PipedAllocation> _piped = [];
    private string? _pool;
    private KeyRows? _keyRows;
    private SetSink? _values;
    private bool _hasValues;
    private bool _sawPlainRow;

    private protected HoldingsCommand()
    {
    }

    [Parameter(Position = 0)]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object? Pool { get; set; }

    [Parameter(Position = 1)]
    public virtual object? Range { get; set; }

    /// <remarks>The alias is the abbreviation that -KeyProperty would have made ambiguous.</remarks>
    [Parameter]
    [Alias("Ke")]
    [ValidateNotNullOrEmpty]
    public string? Key { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? KeyProperty { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>What is done, as -WhatIf says it: Release or Change.</summary>
    private protected abstract string Verb { get; }

    private protected virtual string[]? ChosenOwners => null;

    private string Outcome => Verb.ToLowerInvariant() + "d";

    private protected override bool TakesAny => false;

    private protected override void Begin()
    {
        // Revoke-Range $allocation reads as naturally as piping it.
        if (IsPositional(nameof(Pool)) && PipedAllocation.AllOf(Pool) is { } given)
        {
            given.ForEach(TakeAllocation);
            Pool = null;
        }

        if (KeyProperty is not null)
        {
            if (!Input.IsPiped || Input.HasFiles || Input.ReadsLines || Input.Columns.NamesRange || IsBound(nameof(Range)) || Key is not null)
                throw KeyRows.Misused();
            _keyRows = new KeyRows(KeyProperty);
        }

        if (_piped.Count == 0 && !Input.HasOtherInput && !IsBound(nameof(Range)) && ChosenOwners is null && Key is null)
        {
            throw Options.Invalid(
                $"It is not clear what to {Verb.ToLowerInvariant()}.",
                "Give a pool and values, or -Key, or pipe in allocations.");
        }

        _pool = Pool is null ? null : Access.NameOf(Pool);
        _values = new SetSink(Session);
        Input.Begin(
            new CallbackSink(TakeRow),
            IsBound(nameof(Range)) || Input.HasFiles || Input.ReadsLines ? PrepareValues() : null);
    }

    private protected override void Take(object? input)
    {
        if ((PipedAllocation.AllOf(input, mayBeRows: !Input.Columns.NamesRange && _keyRows is null) ?? _keyRows?.Read(input)) is { } allocations)
        {
            allocations.ForEach(TakeAllocation);
            return;
        }

        PrepareValues();
        try
        {
            Input.Take(input);
        }
        catch (RangeException error) when (error.Id == ErrorId.ColumnNotFound && !Input.Columns.NamesRange)
        {
            throw new RangeException(
                error.Id, error.Message, "-Property is for the pool's own values. For a column of keys, such as employee numbers, give -KeyProperty.");
        }
    }

    private protected override void Finish()
    {
        Input.End();
        bool byFilter = _sawPlainRow || (_piped.Count == 0 && (_hasValues || !Input.IsPiped));
        if (!byFilter && _piped.Count == 0)
            return;
        var filter = new AllocationFilter { Owners = ChosenOwners, Keys = Key is null ? null : [Key] };
        AllocationChoice? choice = null;
        List<Allocation>? done = Access.Change(
            _pool ?? "pools",
            $"{Verb} values",
            transaction =>
            {
                choice = new AllocationChoice(_piped, filter, Outcome)
                {
                    ByFilter = byFilter,
                    Values = _hasValues ? _values!.Content : null,
                    Spelling = new TextOptions { Culture = Culture, DateFormats = DateFormat },
                };
                return ActOn(PoolsIn(transaction), choice);
            },
            trial => $"{Verb} {StoreAccess.Values(trial)}");
        if (PassThru)
            WriteAllocations(done);
        foreach (RangeException error in choice?.Errors(_pool) ?? [])
            Report(error);
        if (byFilter && choice is { HasMatch: false })
            Report(new RangeException(ErrorId.NotFound, $"No allocation matches, so nothing was {Outcome}.", "See what is held with Get-RangeAllocation."));
    }

    /// <summary>Acts on some holdings of a pool, of which some values were chosen.</summary>
    private protected abstract List<Allocation> Act(StoredPool pool, List<Allocation> held, SetContent values);

    private List<Allocation> ActOn(PoolCatalog catalog, AllocationChoice choice) =>
    [
        .. (_pool is null ? catalog.All() : [catalog.Get(_pool)])
            .SelectMany(pool => choice.In(pool) is ({ Count: > 0 } held, var values) ? Act(pool, held, values) : []),
    ];

    /// <summary>An allocation goes by its id however it comes, also in -Range or from -Path.</summary>
    private void TakeRow(Row row, ParsedRow parsed)
    {
        if (parsed.IsBlank)
            return;
        if (PipedAllocation.Of(row, parsed.AllRuns(), (parsed.Columns.Text ?? parsed.Columns.Start)?.Name, Input.Columns.NamesRange) is { } allocation)
        {
            TakeAllocation(allocation);
            return;
        }

        Access.Pin(null);
        _sawPlainRow = true;
        _values!.Accept(row, parsed);
    }

    private void TakeAllocation(PipedAllocation allocation)
    {
        Access.Pin(allocation.Origin);
        _piped.Add(allocation);
    }

    private (string, object?)? PrepareValues()
    {
        if (!_hasValues)
        {
            // Allocations in -Range lead to their store, as piped ones do.
            PipedAllocation.AllOf(Range)?.ForEach(one => Access.Pin(one.Origin));
            TakeKindOf(_pool ?? throw Options.Invalid($"Values can be {Outcome} only in a named pool.", "Give -Pool."));
        }

        _hasValues = true;
        return Input.Given(nameof(Range), Range);
    }
}
