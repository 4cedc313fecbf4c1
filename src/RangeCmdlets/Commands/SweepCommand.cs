using System.Runtime.CompilerServices;
using Ranges.Files;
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
    [Alias("M")]
    public long MemoryLimit { get; set; } = 256 << 20;

    /// <summary>Sorts on disk beyond the limit.</summary>
    private protected ListStore Lists => _lists ??= Own(new ListStore(new MemoryBudget(MemoryLimit, OpenSpillFile), this));

    private protected void Run(Sweep sweep, Bounds? bounds = null)
    {
        sweep.Run(Lists, bounds);
        Output.Commit();
    }

    /// <summary>Not inlined, so that only callers that get here load the file assembly.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ISpillFile OpenSpillFile() => SpillFile.Create();
}
