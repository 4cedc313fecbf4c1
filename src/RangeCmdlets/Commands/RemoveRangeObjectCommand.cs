using Ranges.Completion;
using Ranges.Store;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Remove, "RangeObject", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class RemoveRangeObjectCommand : StoreCommand
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [ArgumentCompleter(typeof(SavedNameCompleter))]
    public object[] Name { get; set; } = [];

    private protected override void Process()
    {
        foreach (string name in Name.Select(Access.NameOf))
        {
            ReportFailure(() => Access.Change(
                name,
                "Remove object",
                transaction => new SavedObjects(transaction).Remove(name)
                    ? name
                    : throw Missing("saved object", name, "List them with Get-RangeObject.")));
        }
    }
}
