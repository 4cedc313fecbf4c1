using System.Collections;
using Ranges.Allocating;
using Ranges.Completion;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Set, "RangePool", SupportsShouldProcess = true)]
[OutputType(typeof(Pool))]
public sealed class SetRangePoolCommand : StoreCommand
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object? Name { get; set; }

    [Parameter(Position = 1)]
    public object? Range { get; set; }

    [Parameter]
    public object? Reserved { get; set; }

    [Parameter]
    public ReusePolicy Reuse { get; set; }

    [Parameter]
    public IDictionary? Attribute { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Quarantine { get; set; }

    [Parameter]
    public SwitchParameter AllowOverlap { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>A set does not know how it was written, so with one in -Range the edges of the old networks stay out.</summary>
    private bool KeepsEdges =>
        Range is null || (ObjectModel.Current.Unwrap(Range) as object[] ?? [Range]).Any(item => ObjectModel.Current.Unwrap(item) is RangeSet);

    private protected override void Process()
    {
        string name = Access.NameOf(Name);
        var session = new ReadSession(
            new ReadOptions { Kind = Access.Read(transaction => new PoolCatalog(transaction, OwnKind).Get(name).Definition.Kind) }, this);
        var networks = new List<Run>();
        SetContent? range = Read(nameof(Range), Range, networks), reserved = Read(nameof(Reserved), Reserved, null);
        networks.AddRange((ObjectModel.Current.Unwrap(Range) as object?[] ?? [Range]).Select(ObjectModel.Current.Unwrap).OfType<Allocation>()
            .Where(PoolPlan.IsNetwork).Select(block => block.Run));
        TimeSpan? quarantine = Quarantine is null ? null : Moments.ReadLength(Quarantine, "-Quarantine", MyInvocation);
        Pool? changed = Access.Change(name, "Change pool", transaction =>
        {
            // Also for a length of 0, which gives the owner of a store a way to upgrade it and change nothing else.
            if (quarantine is not null)
                Schema.Upgrade(transaction, "-Quarantine");
            var catalog = new PoolCatalog(transaction, OwnKind);
            StoredPool pool = catalog.Get(name);
            PoolDefinition old = pool.Definition;
            SetContent edges = BlockRequest.EdgesOf(networks);
            PoolDefinition definition = old with
            {
                Range = range ?? old.Range,
                Reserved = reserved ?? old.Reserved,
                Edges = KeepsEdges ? edges.Union(old.Edges) : edges,
                Reuse = IsBound(nameof(Reuse)) ? Reuse : old.Reuse,
                Attributes = IsBound(nameof(Attribute)) ? new AttributeRules(Attribute) : old.Attributes,
                Quarantine = quarantine ?? old.Quarantine,
            };
            return catalog.Describe(new PoolEditor(catalog).Change(pool, definition, AllowOverlap, Force), Access.Store);
        });
        if (PassThru && changed is not null)
            WriteObject(changed);

        SetContent? Read(string parameter, object? argument, List<Run>? written) =>
            IsBound(parameter)
                ? BoundsReader.ReadSet(
                    session, "-" + parameter, TypedText.Restore(argument, MyInvocation, session.Kind is MacAddressKind), written).Content
                : null;
    }
}
