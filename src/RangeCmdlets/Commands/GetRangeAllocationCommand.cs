using System.Collections;
using Ranges.Allocating;
using Ranges.Completion;
using Ranges.Output;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Get, "RangeAllocation", SupportsShouldProcess = true)]
[OutputType(typeof(Allocation))]
public sealed class GetRangeAllocationCommand : StoreCommand
{
    private IRowOutput? _output;
    private string? _asOfText;
    private DateTime? _moment;
    private TimeSpan? _expiresWithin;

    [Parameter(Position = 0, ValueFromPipeline = true)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object[] Pool { get; set; } = ["*"];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(OwnerCompleter))]
    public string[]? Owner { get; set; }

    [Parameter(Position = 1)]
    [ValidateNotNull]
    public object? Value { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Key { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? Attribute { get; set; }

    [Parameter]
    public SwitchParameter History { get; set; }

    [Parameter]
    [KeepsArgument(typeof(DateTime))]
    public DateTime AsOf
    {
        get;
        set => (field, _asOfText) = (value, ObjectModel.Current.Unwrap(KeepsArgumentAttribute.Take()) as string);
    }

    [Parameter]
    [ValidateNotNull]
    public object? ExpiresWithin { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    private protected override void Begin()
    {
        if (IsBound(nameof(AsOf)))
            _moment = _asOfText is null ? AsOf.ToUniversalTime() : Moments.Read(_asOfText, "-AsOf");
        if (ExpiresWithin is not null && History)
            throw Options.Invalid("-ExpiresWithin lists what is held, and does not go with -History.", "Leave out one of them.");
        _expiresWithin = ExpiresWithin is null ? null : Moments.ReadLength(ExpiresWithin, "-ExpiresWithin", MyInvocation);
        _output = OpenOutput(OutFile, row => WriteObject(Display.Views.Of((Allocation)row, History)));
    }

    private protected override void Process()
    {
        List<Allocation> found = [.. Access.ByStore(Pool).SelectMany(names => Access.Read(transaction => Find(transaction, names)))];
        (History ? [.. found.OrderBy(step => step.Record.Time)] : found).ForEach(_output!.Write);
    }

    private protected override void Finish() => _output!.Commit();

    /// <summary>An unknown pool or attribute stops the call, since an empty answer would read as "all free".</summary>
    private List<Allocation> Find(Transaction transaction, string[] names)
    {
        var catalog = new PoolCatalog(transaction, OwnKind);
        List<StoredPool> pools = Matching(
            names, catalog.All(includeRemoved: History || _moment is not null), pool => pool.Name, name => throw catalog.NotFound(name));
        foreach (var (name, _) in FieldTable.Pairs(Attribute))
        {
            if (pools.Count > 0 && pools.TrueForAll(pool => pool.Definition.Attributes.Find(name) is null))
                throw pools[0].Definition.Attributes.Undeclared(name);
        }

        bool hasPattern = Owner?.Any(IsPattern) == true;
        var filter = new AllocationFilter
        {
            Owners = hasPattern ? null : Owner,
            Keys = Key is null ? null : [Key],
            Attributes = Attribute,
            ExpiresBy = _expiresWithin is { } length ? (_moment ?? transaction.Now) + length : null,
        };
        List<Allocation> found = [.. WithValues(pools).SelectMany(one => Ask(one.Pool, filter with { Values = one.Values }))];
        if (hasPattern)
        {
            List<string> owners = [.. found.Select(one => one.Owner).OfType<string>().Distinct()];
            HashSet<string?> wanted = [.. Matching(Owner!, owners, owner => owner, _ => { })];
            found.RemoveAll(one => !wanted.Contains(one.Owner));
        }

        return found;
    }

    private List<Allocation> Ask(StoredPool pool, AllocationFilter filter) => History ? new HistoryQuery(pool, filter).Events(_moment)
        : _moment is { } moment ? new HistoryQuery(pool, filter).AsOf(moment)
        : new AllocationQuery(pool, filter).Live();

    /// <summary>The pools of whose kind -Value is. It is an error only if there are none.</summary>
    private List<(StoredPool Pool, SetContent? Values)> WithValues(List<StoredPool> pools)
    {
        var readable = new List<(StoredPool, SetContent?)>();
        RangeException? failure = null;
        foreach (StoredPool pool in pools)
        {
            // A pool whose kind is not at hand may hold the value, so that failure is not passed over.
            RangeKind? kind = Value is null ? null : pool.Definition.Kind;
            try
            {
                readable.Add((
                    pool,
                    kind is null
                        ? null
                        : SetContent.Of(
                            Arguments.ReadProbes(TypedText.Restore(Value, MyInvocation, kind is MacAddressKind), kind, out _))));
            }
            catch (RangeException error)
            {
                failure ??= error;
            }
        }

        return readable.Count > 0 || failure is null ? readable : throw failure;
    }
}
