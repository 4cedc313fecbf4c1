using System.Collections;
using Ranges.Completion;
using Ranges.Store.Pools;

namespace Ranges.Commands;

/// <remarks>The aliases are the abbreviations that newer parameters would have made ambiguous.</remarks>
[Cmdlet(VerbsLifecycle.Register, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(Allocation))]
public sealed class RegisterRangeCommand : RegisteringCommand
{
    private bool? _hasSavedRows;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Key { get; set; }

    [Parameter]
    [Alias("A", "At", "Att", "Attr", "Attri", "Attrib", "Attribu", "Attribut")]
    public override IDictionary? Attribute { get; set; }

    [Parameter]
    [Alias("K")]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(KindCompleter))]
    public override object? Kind { get; set; }

    private protected override string? SharedKey => Key;

    /// <summary>An allocation that loses its key gets a second value from the next request, and one that loses its expiry never ends.</summary>
    private protected override object? Keep(Row row)
    {
        bool Has(string column) => RowCells.TryRead(row, new Column(column), out object? cell) && cell is not null;
        _hasSavedRows ??= Has(nameof(Allocation.Id)) || Has(nameof(Allocation.Pool));
        if ((_hasSavedRows == true || row.Value is Allocation)
            && (((Key ?? KeyProperty) is null && Has(nameof(Key))) || (Expires is null && Has(nameof(Expires)))
                || ((Attribute ?? (object?)AttributeProperty) is null && Has(nameof(Attribute)))
                || (Data is null && row.Value is not Ranges.Range && Has(nameof(Data)))))
        {
            Session.WarnOnce(
                "Copied",
                $"{row.Place}: only the values and the owner of an allocation are registered, not its Key, Expires, Attribute or Data. "
                    + "Keep keys with -KeyProperty Key, or move a whole store with Copy-RangeStore.");
        }
        return null;
    }

    private protected override void Finish()
    {
        Input.End();
        WriteAllocations(Access.Change(
            PoolName,
            "Register values",
            transaction => new Registrar(PoolsIn(transaction).Get(PoolName)).Register(Uses, sharesKey: Key is not null),
            trial => $"Register {StoreAccess.Values(trial)}"));
    }
}
