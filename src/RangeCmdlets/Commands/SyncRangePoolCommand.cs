using Ranges.Store.Reconciling;

namespace Ranges.Commands;

[Cmdlet(VerbsData.Sync, "RangePool", SupportsShouldProcess = true)]
[OutputType(typeof(PoolSyncResult))]
public sealed class SyncRangePoolCommand : RegisteringCommand
{
    private DateTime _began;

    [Parameter]
    public SwitchParameter UpdateOwner { get; set; }

    [Parameter]
    public SwitchParameter Release { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override bool TakesAny => false;

    private protected override void Begin()
    {
        if (Release && SkipInvalid)
            throw Options.Invalid("-Release would release the values of the rows that -SkipInvalid leaves out.", "Correct the rows, or leave out -Release.");
        if (Force && !Release)
            WriteWarning("-Force has no effect without -Release.");
        Access.NameOf(Pool);
        _began = Access.Read(transaction => transaction.LastChange);
        base.Begin();
    }

    private protected override void Finish()
    {
        Input.End();
        List<PoolSyncResult>? results = Access.Change(
            PoolName,
            "Synchronise pool",
            transaction => new PoolSync(PoolsIn(transaction).Get(PoolName), _began) { UpdatesOwners = UpdateOwner, Releases = Release, Force = Force }
                .Apply(Uses),
            Describe);
        results?.ForEach(WriteObject);
    }

    private static string Describe(List<PoolSyncResult> trial)
    {
        string Done(PoolDifferenceStatus status) => StoreAccess.Values(trial.Where(one => one.Status == status && one.Action != PoolSync.NoAction));
        return $"Register {Done(PoolDifferenceStatus.Unregistered)}; change the owner of {Done(PoolDifferenceStatus.OwnerDiffers)}; "
            + $"release {Done(PoolDifferenceStatus.Unused)}";
    }
}
