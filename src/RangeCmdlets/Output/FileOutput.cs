using System.Runtime.CompilerServices;
using Ranges.Files.Export;
using Ranges.Lists;

namespace Ranges.Output;

/// <summary>Writes rows to a file, which replaces the old one only on commit.</summary>
internal sealed class FileOutput : IRowOutput
{
    private readonly Func<TableWriter> _open;
    private readonly IWorkMonitor _monitor;
    private TableWriter _table;
    private ObjectExporter _objects;
    private SweepExporter? _sweep;

    private FileOutput(Func<TableWriter> open, IWorkMonitor monitor)
    {
        (_open, _monitor, _table) = (open, monitor, open());
        _objects = new ObjectExporter(_table, monitor);
    }

    /// <summary>Not inlined, so that only callers that get here load the file assembly.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static IRowOutput Open(string path, IWorkMonitor monitor, FileFormat format = FileFormat.Auto, char? delimiter = null, bool noClobber = false) =>
        new FileOutput(() => TableWriter.Create(path, format, delimiter, noClobber, monitor), monitor);

    public void Write(object row) => _objects.Write(row);

    public IResultSink SinkFor(IListStore store, SweepShape shape) => shape.Names is not null || (store.IsUniform && !shape.DataAsArray)
        ? _sweep = new SweepExporter(_table, store, shape.Names, shape.MarksGaps)
        : new ObjectSink(store, Write) { DataAsArray = shape.DataAsArray };

    /// <summary>Discards what a sweep has written.</summary>
    public void Restart()
    {
        if (_sweep is not { HasBegun: true })
        {
            _sweep = null;
            return;
        }

        _table.Dispose();
        (_table, _sweep) = (_open(), null);
        _objects = new ObjectExporter(_table, _monitor);
    }

    public void Commit()
    {
        if (_sweep is null)
            _objects.Finish();
        else
            _sweep.Finish();
        _table.Commit();
    }

    public void Dispose() => _table.Dispose();
}
