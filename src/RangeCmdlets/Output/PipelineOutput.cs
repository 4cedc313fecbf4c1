using Ranges.Lists;

namespace Ranges.Output;

/// <summary>Hands each row to a function, usually the cmdlet's WriteObject.</summary>
internal sealed class PipelineOutput(Action<object> write) : IRowOutput
{
    public void Write(object row) => write(row);

    public IResultSink SinkFor(IListStore store, SweepShape shape) =>
        new ObjectSink(store, write) { Names = shape.Names, DataAsArray = shape.DataAsArray };

    public void Commit()
    {
    }

    public void Dispose()
    {
    }
}
