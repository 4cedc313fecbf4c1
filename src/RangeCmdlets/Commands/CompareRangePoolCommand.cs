using Ranges.Store.Reconciling;

namespace Ranges.Commands;

[Cmdlet(VerbsData.Compare, "RangePool")]
[OutputType(typeof(PoolDifference))]
public sealed class CompareRangePoolCommand : UsesCommand
{
    private protected override bool TakesAny => false;

    private protected override void Finish()
    {
        Input.End();
        Access.Read(transaction => PoolComparer.Compare(PoolsIn(transaction).Get(PoolName), Uses)).ForEach(WriteObject);
    }
}
