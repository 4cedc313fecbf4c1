using System.Collections;
using Ranges.Completion;
using Ranges.Store.Pools;

namespace Ranges.Commands;

/// <remarks>The aliases are the abbreviations that newer parameters would have made ambiguous.</remarks>
[Cmdlet(VerbsLifecycle.Register, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(Allocation))]
public sealed class RegisterRangeCommand : RegisteringCommand
{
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

    private protected override object? Keep(Row row)
    {
        if (row.Value is Allocation copied
            && ((copied.Key is not null && (Key ?? KeyProperty) is null) || (copied.Attribute ?? copied.Data) is not null || copied.Expires is not null))
        {
            Session.WarnOnce(
                "Copied", $"{row.Place}: only the values and the owner of an allocation are registered, not its Key, Attribute, Data or Expires.");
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
