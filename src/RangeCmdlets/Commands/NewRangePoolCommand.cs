using System.Collections;
using Ranges.Allocating;
using Ranges.Completion;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Pools;

namespace Ranges.Commands;

/// <remarks>The aliases are the abbreviations that newer parameters would have made ambiguous.</remarks>
[Cmdlet(VerbsCommon.New, "RangePool", SupportsShouldProcess = true)]
[OutputType(typeof(Pool))]
public sealed class NewRangePoolCommand : StoreInputCommand
{
    private readonly List<Run> _networks = [];
    private readonly List<Run> _allocatedNetworks = [];
    private SetSink? _range;
    private SetSink? _reserved;
    private string? _parent;

    [Parameter(Mandatory = true, Position = 0)]
    public string Name { get; set; } = "";

    [Parameter(Position = 1)]
    public object? Range { get; set; }

    [Parameter]
    [Alias("Res", "Rese", "Reser", "Reserv", "Reserve")]
    public object? Reserved { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object ReserveFirst { get; set; } = 0;

    [Parameter]
    public ReusePolicy Reuse { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Quarantine { get; set; }

    [Parameter]
    public IDictionary? Attribute { get; set; }

    [Parameter]
    public SwitchParameter AllowOverlap { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object? Parent { get; set; }

    [Parameter]
    [Alias("Si", "Siz")]
    [ValidateNotNull]
    public object? Size { get; set; }

    [Parameter]
    [ValidateRange(0, 128)]
    public int PrefixLength { get; set; }

    [Parameter]
    [Alias("Pr")]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public override object? Property { get; set; }

    [Parameter]
    [Alias("Par")]
    [ValidateNotNull]
    public override ScriptBlock? Parser { get; set; }

    private bool WantsBlock => Size is not null || IsBound(nameof(PrefixLength));

    private protected override void Begin()
    {
        Stored.CheckName(Name, "the name of a pool");

        // Beside -StartProperty, -Size is short for -SizeProperty.
        if (StartProperty is not null && SizeProperty is null)
            (SizeProperty, Size) = (Size, null);
        if (WantsBlock && (Parent is null || IsBound(nameof(Range)) || Input.HasOtherInput))
            throw Options.Invalid("-Size and -PrefixLength take a block from -Parent, in place of -Range.", "Give -Parent with one of the three.");
        _parent = Parent is null ? null : Access.NameOf(Parent);
        if (_parent is not null)
            TakeKindOf(_parent);
        _range = new SetSink(Session);
        Input.Begin(source => Session.Open(source with { Networks = _networks }, new CallbackSink(Note)), Input.Given(nameof(Range), Range));
        _reserved = IsBound(nameof(Reserved)) ? BoundsReader.ReadSet(Session, "-Reserved", Input.Typed(Reserved)) : null;
    }

    private protected override void Finish()
    {
        Input.End();
        PoolPlan plan = Plan();
        if (plan.Definition.Range.IsEmpty && !WantsBlock)
            throw new RangeException(ErrorId.InvalidRange, "A pool cannot be empty.", "Give its values in -Range, or -Parent with -Size or -PrefixLength.");
        Pool? pool = Access.Change(
            Name,
            "Create pool",
            transaction =>
            {
                PoolCatalog catalog = PoolsIn(transaction);
                return catalog.Describe(new PoolEditor(catalog).Create(plan), Access.Store);
            },
            _parent is null ? null : trial => $"Create pool of {SetText.Preview(trial.Range.Snapshot(), 400)} from {Quote.Printable(_parent)}",
            create: _parent is null);
        if (pool is not null)
            WriteObject(pool);
    }

    private PoolPlan Plan()
    {
        var definition = new PoolDefinition(
            _range!.Content, _reserved?.Content ?? SetContent.Empty, BlockRequest.EdgesOf(_networks), Reuse, new AttributeRules(Attribute))
        {
            Quarantine = Quarantine is null ? TimeSpan.Zero : Moments.ReadLength(Quarantine, "-Quarantine", MyInvocation),
        };
        int? prefixLength = IsBound(nameof(PrefixLength)) ? PrefixLength : null;
        return new PoolPlan(Name, definition)
        {
            Parent = _parent,
            Block = WantsBlock ? BlockOptions.Read(1, Size, null, prefixLength, AllocationStrategy.First, Session.Kind) : null,
            Networks = _allocatedNetworks,
            ReserveFirst = AmountReader.Read(ReserveFirst, "-ReserveFirst", 0),
            AllowOverlap = AllowOverlap,
        };
    }

    /// <summary>An allocation that has been through a file or a job is known by its columns.</summary>
    private void Note(Row row, ParsedRow parsed)
    {
        _range!.Accept(row, parsed);
        if (parsed.Runs is [var only] && PoolPlan.IsNetwork(only)
            && (row.Value is Allocation block ? PoolPlan.IsNetwork(block) : PipedAllocation.AllOf(row.Source) is [{ Pool: not null }]))
        {
            _allocatedNetworks.Add(only);
        }
    }
}
