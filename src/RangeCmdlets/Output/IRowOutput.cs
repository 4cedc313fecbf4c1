using Ranges.Lists;

namespace Ranges.Output;

/// <summary>Where a cmdlet's rows go: down the pipeline, or into a file.</summary>
internal interface IRowOutput : IDisposable
{
    void Write(object row);

    /// <summary>The sink for a sweep whose input has all been read, or is streamed.</summary>
    IResultSink SinkFor(IListStore store, SweepShape shape);

    void Commit();
}
