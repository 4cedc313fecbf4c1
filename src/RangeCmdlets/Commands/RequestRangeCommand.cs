using System.Collections;
using Ranges.Allocating;
using Ranges.Completion;
using Ranges.Store.Database;
using Ranges.Store.Json;
using Ranges.Store.Pools;

namespace Ranges.Commands;

/// <remarks>The aliases are the abbreviations that newer parameters would have made ambiguous.</remarks>
[Cmdlet(VerbsLifecycle.Request, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(Allocation), typeof(PSObject))]
public sealed class RequestRangeCommand : StoreCommand
{
    private readonly List<object?> _pools = [];
    private RequestRows? _rows;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object? Pool { get; set; }

    [Parameter(Position = 1)]
    [Alias("O", "Ow", "Own", "Owne")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(OwnerCompleter))]
    public string? Owner { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object Count { get; set; } = 1;

    [Parameter]
    [Alias("Si", "Siz")]
    [ValidateNotNull]
    public object? Size { get; set; }

    [Parameter]
    [Alias("Pr", "Pre", "Pref", "Prefi", "Prefix", "PrefixL", "PrefixLe", "PrefixLen", "PrefixLeng", "PrefixLengt")]
    [ValidateRange(0, 128)]
    public int PrefixLength { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Align { get; set; }

    [Parameter]
    public AllocationStrategy Strategy { get; set; }

    [Parameter]
    [Alias("Ke")]
    [ValidateNotNullOrEmpty]
    public string? Key { get; set; }

    [Parameter]
    [Alias("At", "Att", "Attr", "Attri", "Attrib", "Attribu", "Attribut")]
    public IDictionary? Attribute { get; set; }

    [Parameter]
    public object? Data { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Expires { get; set; }

    [Parameter]
    public object? Within { get; set; }

    [Parameter]
    public SwitchParameter SameValue { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? OwnerProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? KeyProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? SizeProperty { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? PrefixLengthProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? AttributeProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? As { get; set; }

    private protected override void Begin()
    {
        // A pool that is named leaves the pipeline to rows.
        if (IsBound(nameof(Pool)) && (MyInvocation.ExpectingInput || IsBound(nameof(InputObject))))
        {
            _rows = new RequestRows(OwnRequest(), OwnerProperty, KeyProperty, AttributeProperty, SizeProperty, PrefixLengthProperty, As);
            _pools.AddRange(StoreAccess.ItemsOf(Pool));
        }
        else if ((OwnerProperty ?? KeyProperty ?? AttributeProperty ?? SizeProperty ?? PrefixLengthProperty ?? As ?? InputObject) is not null)
        {
            throw Options.Invalid("-As and the parameters that name columns need a named pool, and rows.", "Write Import-Csv hr.csv | Request-Range uid ...");
        }
    }

    private protected override void Process()
    {
        if (_rows is not null)
            _rows.Add(InputObject);
        else if (SameValue)
            _pools.AddRange(StoreAccess.ItemsOf(Pool));
        else
            Request(StoreAccess.ItemsOf(Pool), [OwnRequest()]);
    }

    private protected override void Finish()
    {
        if (_pools.Count > 0)
            Request(_pools, _rows?.All ?? [OwnRequest()]);
    }

    private RequestRow OwnRequest() => new(
        new Terms
        {
            Owner = Owner,
            Key = Key,
            Attributes = Attribute,
            DataJson = TypedJsonWriter.Write(Data),
            Expires = Moments.ReadExpiry(Expires, MyInvocation),
        },
        Size,
        IsBound(nameof(PrefixLength)) ? PrefixLength : null);

    private void Request(List<object?> pools, List<RequestRow> rows)
    {
        if (pools.Count != 1 && !(SameValue && pools.Count > 1))
            throw Options.Invalid("-Pool is not one pool.", "For the same value from several, give -SameValue. For any value from each, pipe them in.");
        if (Access.ByStore(pools).ToList() is not [var names])
            throw Options.Invalid("The pools are in more than one store, so they cannot share a transaction.", "Keep them in one store.");
        Scope? within = IsBound(nameof(Within)) ? ReadWithin(names[0]) : null;
        List<Allocation[]>? granted = Access.Change(
            string.Join(", ", names),
            "Request values",
            transaction => Allocate(transaction, names, rows, within),
            trial => $"Request {StoreAccess.Values(trial.SelectMany(blocks => blocks))}");
        for (int i = 0; i < granted?.Count; i++)
        {
            if (As is null)
                Array.ForEach(granted[i], one => WriteObject(Display.Views.Of(one, isHistory: false)));
            else
                WriteObject(rows[i].With(As, RequestRow.ValueOf(granted[i])));
        }
    }

    private List<Allocation[]> Allocate(Transaction transaction, string[] names, List<RequestRow> rows, Scope? within)
    {
        List<StoredPool> pools = [.. names.Select(new PoolCatalog(transaction, OwnKind).Get)];
        var shapes = new Dictionary<(object?, object?), BlockRequest>();
        List<Allocation[]> granted = new Allocator(pools, within).Request(rows.ConvertAll(row => new Ask(ShapeOf(row), row.Terms)));
        if (_rows?.Overwritten(granted) is { } warning)
            transaction.Warnings.Add(warning);
        return granted;

        BlockRequest ShapeOf(RequestRow row)
        {
            try
            {
                if (!shapes.TryGetValue((row.Size, row.PrefixLength), out BlockRequest? shape))
                {
                    shape = BlockOptions.Read(Count, row.Size, Align, row.ReadPrefixLength(), Strategy, pools[0].Definition.Kind);
                    shapes[(row.Size, row.PrefixLength)] = shape;
                }

                return shape;
            }
            catch (RangeException error)
            {
                throw row.Terms.Blame(error);
            }
        }
    }

    private Scope ReadWithin(string pool)
    {
        RangeKind kind = Access.Read(transaction => new PoolCatalog(transaction, OwnKind).Get(pool).Definition.Kind);
        var networks = new List<Run>();
        object? typed = TypedText.Restore(Within, MyInvocation, kind is MacAddressKind);
        return new Scope(
            BoundsReader.ReadSet(new ReadSession(new ReadOptions { Kind = kind }, this), "-Within", typed, networks).Content,
            BlockRequest.EdgesOf(networks));
    }
}
