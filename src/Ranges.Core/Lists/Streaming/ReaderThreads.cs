using System.Runtime.ExceptionServices;

namespace Ranges.Lists.Streaming;

/// <summary>
/// Runs the reader of each list on a thread, a few batches ahead of whoever takes those. The readers take turns, the one
/// that is least ahead first, so they may share what is not safe for threads.
/// </summary>
/// <param name="beginTurn">Called on a reader's thread before each of its turns, with its place among the readers.</param>
internal sealed class ReaderThreads(Action<int> beginTurn) : IDisposable
{
    private const int BatchesAhead = 4;

    /// <summary>As much as PowerShell gives a pipeline.</summary>
    private const int StackSize = 10 << 20;

    private readonly object _gate = new();
    private readonly List<Reader> _readers = [];
    private Reader? _running;
    private ExceptionDispatchInfo? _failure;
    private bool _isCancelled;

    public bool AreOver => _readers.TrueForAll(reader => reader.IsOver);

    /// <summary>Starts the next reader, and returns when it has had its first turn.</summary>
    public void Start(Action read)
    {
        lock (_gate)
        {
            var reader = new Reader(_readers.Count);
            _readers.Add(reader);
            reader.Thread = new Thread(() => Run(reader, read), StackSize) { IsBackground = true, Name = "Ranges reader" };
            reader.Thread.Start();
            while (!reader.HasHadTurn && _failure is null)
                Monitor.Wait(_gate);
            _failure?.Throw();
        }
    }

    public void Put(int reader, Batch batch)
    {
        lock (_gate)
            _readers[reader].Batches.Enqueue(batch);
    }

    /// <summary>Ends the turn of a reader, if it is the one that calls, and waits for its next.</summary>
    public void Yield(int reader)
    {
        lock (_gate)
        {
            if (_running != _readers[reader])
                return;
            EndTurn(_running);
            AwaitTurn(_readers[reader]);
        }
    }

    /// <summary>Waits for a reader's next batch; null if it has ended with none. Throws what any reader threw.</summary>
    public Batch? Peek(int reader)
    {
        lock (_gate)
        {
            Reader own = _readers[reader];
            while (own.Batches.Count == 0 && !own.IsOver && _failure is null)
                Monitor.Wait(_gate);
            _failure?.Throw();
            return own.Batches.Count > 0 ? own.Batches.Peek() : null;
        }
    }

    public void Dequeue(int reader)
    {
        lock (_gate)
        {
            _readers[reader].Batches.Dequeue();
            if (_running is null)
                Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Unwinds the readers that have not ended, so that they close their files.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _isCancelled = true;
            Monitor.PulseAll(_gate);
        }

        _readers.ForEach(reader => reader.Thread?.Join());
    }

    private void Run(Reader reader, Action read)
    {
        ExceptionDispatchInfo? failure = null;
        try
        {
            lock (_gate)
                AwaitTurn(reader);
            read();
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }

        lock (_gate)
        {
            (_failure, reader.IsOver) = (_failure ?? failure, true);
            EndTurn(reader);
        }
    }

    private void EndTurn(Reader reader)
    {
        (_running, reader.HasHadTurn) = (_running == reader ? null : _running, true);
        Monitor.PulseAll(_gate);
    }

    private void AwaitTurn(Reader reader)
    {
        while (!_isCancelled && _failure is null && !IsNext(reader))
            Monitor.Wait(_gate);
        if (_isCancelled || _failure is not null)
            throw new OperationCanceledException();
        _running = reader;
        beginTurn(reader.Place);
    }

    private bool IsNext(Reader reader) => _running is null && reader.Batches.Count < BatchesAhead
        && !_readers.Exists(other => !other.IsOver && other.Batches.Count < reader.Batches.Count);

    private sealed class Reader(int place)
    {
        public int Place => place;

        public Queue<Batch> Batches { get; } = [];

        public Thread? Thread { get; set; }

        public bool HasHadTurn { get; set; }

        public bool IsOver { get; set; }
    }
}
