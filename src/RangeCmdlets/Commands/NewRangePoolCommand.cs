using System.Collections;
using Ranges.Allocating;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.New, "RangePool", SupportsShouldProcess = true)]
[OutputType(typeof(Pool))]
public sealed class NewRangePoolCommand : StoreInputCommand
{
    private readonly List<Run> _networks = [];
    private SetSink? _range;
    private SetSink? _reserved;

    [Parameter(Mandatory = true, Position = 0)]
    public string Name { get; set; } = "";

    [Parameter(Position = 1)]
    public object? Range { get; set; }

    [Parameter]
    public object? Reserved { get; set; }

    [Parameter]
    public ReusePolicy Reuse { get; set; }

    [Parameter]
    public IDictionary? Attribute { get; set; }

    [Parameter]
    public SwitchParameter AllowOverlap { get; set; }

    private protected override void Begin()
    {
        Stored.CheckName(Name, "the name of a pool");
        _range = new SetSink(Session);
        Input.Begin(source => Session.Open(source with { Networks = _networks }, _range), Input.Given(nameof(Range), Range));
        _reserved = IsBound(nameof(Reserved)) ? BoundsReader.ReadSet(Session, "-Reserved", Input.Typed(Reserved)) : null;
    }

    private protected override void Finish()
    {
        Input.End();
        var definition = new PoolDefinition(
            _range!.Content, _reserved?.Content ?? SetContent.Empty, BlockRequest.EdgesOf(_networks), Reuse, new AttributeRules(Attribute));
        if (definition.Range.IsEmpty)
            throw new RangeException(ErrorId.InvalidRange, "A pool cannot be empty.", "Give its values in -Range.");
        Pool? pool = Access.Change(Name, "Create pool", transaction =>
        {
            PoolCatalog catalog = PoolsIn(transaction);
            return catalog.Describe(catalog.Create(Name, definition, AllowOverlap), Access.Store);
        }, create: true);
        if (pool is not null)
            WriteObject(pool);
    }
}
