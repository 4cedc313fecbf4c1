using Ranges.Store.Copying;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Copy, "RangeStore", SupportsShouldProcess = true)]
[OutputType(typeof(StoreCopy))]
public sealed class CopyRangeStoreCommand : RangesCommand
{
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public string? Store { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public string Destination { get; set; } = "";

    [Parameter]
    [Credential]
    public PSCredential? Credential { get; set; }

    [Parameter]
    [Credential]
    public PSCredential? DestinationCredential { get; set; }

    [Parameter]
    [ValidateRange(0, 86_400)]
    public int TimeoutSec { get; set; } = StoreAccess.DefaultTimeoutSeconds;

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Process()
    {
        if (Destination.Trim().Length == 0)
            throw Options.Invalid("-Destination is blank.", "Give a path or a PostgreSQL address.");
        var access = new StoreAccess(this, Store, Credential, TimeoutSec);
        var destination = access.Open(Destination, DestinationCredential);
        var copier = new StoreCopier(access.Store, destination, Force);
        if (access.MayAsk)
            copier.Preview();
        if (ShouldProcess(Quote.Printable(destination.Name), $"Copy the store {Quote.Printable(access.Store.Name)}"))
            WriteObject(copier.Copy());
    }
}
