using Ranges.Lists;

namespace Ranges.Commands;

/// <summary>A cmdlet that sorts its lists, on disk if they are large, and sweeps over them.</summary>
public abstract class SweepCommand : RowsCommand
{
    private ListStore? _lists;

    private protected SweepCommand()
    {
    }

    [Parameter]
    [ValidateRange(1L, long.MaxValue)]
    public long MemoryLimit { get; set; } = DefaultMemoryLimit;

    private protected ListStore Lists => _lists ??= CreateStore(MemoryLimit);

    private protected void Run(Sweep sweep, Bounds? bounds = null)
    {
        sweep.Run(Lists, bounds);
        Output.Commit();
    }
}
