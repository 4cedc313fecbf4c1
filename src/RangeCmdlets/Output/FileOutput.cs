using System.Runtime.CompilerServices;
using Ranges.Files.Export;
using Ranges.Lists;

namespace Ranges.Output;

/// <summary>Writes rows to a file, which replaces the old one only on commit.</summary>
internal sealed class FileOutput : IRowOutput
{
    private readonly TableWriter _table;
    private readonly ObjectExporter _objects;
    private SweepExporter? _sweep;

    private FileOutput(TableWriter table, IWorkMonitor monitor) =>
        (_table, _objects) = (table, new ObjectExporter(table, monitor));

    /// <summary>Not inlined, so that only callers that get here load the file assembly.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static IRowOutput Open(string path, IWorkMonitor monitor, FileFormat format = FileFormat.Auto, char? delimiter = null, bool noClobber = false) =>
        new FileOutput(TableWriter.Create(path, format, delimiter, noClobber, monitor), monitor);

    public void Write(object row) => _objects.Write(row);

    public IResultSink SinkFor(ListStore store, SweepShape shape) => shape.Names is not null || (store.IsUniform && !shape.DataAsArray)
        ? _sweep = new SweepExporter(_table, store, shape.Names, shape.MarksGaps)
        : new ObjectSink(store, Write) { DataAsArray = shape.DataAsArray };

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
