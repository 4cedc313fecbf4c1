using System.Runtime.CompilerServices;
using Ranges.Files;
using Ranges.Lists;
using Ranges.Output;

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

    /// <summary>The file that holds the whole first list, in a call that may be streamed.</summary>
    private protected InputFile? OnlyFile => OutFile is not null && !Input.IsPiped && Input.HasFiles && Input.Files is [var file] ? file : null;

    private protected void Run(Sweep sweep, Bounds? bounds = null)
    {
        sweep.Run(Lists, bounds);
        Output.Commit();
    }

    /// <summary>
    /// Does the whole call, if its lists are one sorted file each and it writes a file. What went down the pipeline could not
    /// be taken back where a file turns out not to be sorted.
    /// </summary>
    private protected bool TryStream(Func<IListStore, RangeKind?, Sweep> sweep, params SortedFiles.Member[] lists)
    {
        var files = new SortedFiles(this, Describe(), lists);
        if (Output is not FileOutput output || !files.IsWorthTrying)
            return false;
        bool isDone = files.TryRun(MemoryLimit, sweep);
        if (isDone)
            output.Commit();
        else
            output.Restart();
        return isDone;
    }

    /// <summary>Not inlined, so that only callers that get here load the file assembly.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ISpillFile OpenSpillFile() => SpillFile.Create();
}
