using System.Buffers;
using System.Runtime.CompilerServices;

namespace Ranges.Lists.Streaming;

/// <summary>
/// Lets a sweep run over lists while other threads read them, which holds little of them in memory. Any call may throw
/// <see cref="CannotStreamException"/>, which voids all that the sweep has reported.
/// </summary>
/// <remarks>
/// The sweep must not ask for a lane's extent, nor for the source of a range that ends before the last one taken starts.
/// </remarks>
internal sealed class StreamedLists : IListStore, IBatchSource, IDisposable
{
    private readonly MemoryBudget _budget;
    private readonly RowReach _reach;
    private readonly ReaderThreads _threads;
    private readonly List<Feed> _feeds = [];
    private volatile Place? _passed;

    /// <param name="memoryLimit">The most that may be held.</param>
    /// <param name="beginTurn">See <see cref="ReaderThreads"/>.</param>
    public StreamedLists(long memoryLimit, Action<int> beginTurn)
    {
        _budget = new MemoryBudget(memoryLimit, static () => throw OverBudget());
        Sources = new SourceStore(_budget);
        (_reach, _threads) = (new RowReach(Sources.Blocks), new ReaderThreads(beginTurn));
    }

    /// <summary>A list that is no longer than this may be in any order.</summary>
    public int BatchSize { get; init; } = 16_000;

    /// <summary>Called on the sweep's thread for each batch.</summary>
    public Action? Pulse { get; init; }

    public SourceStore Sources { get; }

    public bool IsUniform
    {
        get => true;
        set
        {
            if (!value)
                throw new CannotStreamException("the rows differ in their columns, or have strands");
        }
    }

    public void AddGroup(object? value)
    {
        if (value is not null)
            throw new CannotStreamException("the rows have groups");
    }

    [MethodImpl(Runtime.Hot)]
    public void Add(int list, object? group, ReadOnlySpan<Run> runs, Tag tag)
    {
        AddGroup(group);
        Add(list, runs, [tag]);
    }

    [MethodImpl(Runtime.Hot)]
    public void Add(int list, ReadOnlySpan<Run> runs, ReadOnlySpan<Tag> tags)
    {
        Feed feed = FeedOf(list)!;
        if (tags[0].Place == SourcePlace.Memory)
            _reach.Note(runs, tags);
        for (int done = 0; done < runs.Length;)
        {
            if (!ReferenceEquals(runs[done].Series, feed.Cutter?.Series))
                Enter(feed, runs[done].Series);
            done += feed.Cutter!.Add(runs.Slice(done), tags.Length > 1 ? tags.Slice(done) : tags);
        }

        if (feed.HasNewBatch || _budget.IsExceeded)
            Yield(feed);
    }

    /// <summary>Says how a list is read. Readers get their first turns in the order of these calls.</summary>
    public void AddReader(int list, Action read) => _feeds.Add(new Feed(list, _feeds.Count, read));

    /// <param name="endInput">Called when all readers have ended. It may still add ranges that they held back.</param>
    /// <param name="sweep">Called once each list has its first batch, or has ended.</param>
    public void Run(Action endInput, Func<Sweep> sweep)
    {
        _feeds.ForEach(feed => _threads.Start(feed.Read));
        bool hasEnded = _threads.AreOver;
        if (hasEnded)
            endInput();
        Sweep chosen = sweep();
        for (Series? series = LowestSeries(); series is not null; series = LowestSeries())
        {
            chosen.Run(new Lane(null, series, _budget, null) { Stream = this });

            // What a sweep had no need of may yet hold a bad row, or one that is out of order.
            foreach (Feed feed in _feeds)
            {
                if (series.IsWide)
                    Drain<Ordinal>(feed, series);
                else
                    Drain<Key64>(feed, series);
            }
        }

        if (!hasEnded)
            endInput();
    }

    public int Next<TKey>(int list, Series series, ref Item<TKey>[] batch)
        where TKey : unmanaged, IKey<TKey>
    {
        Pulse?.Invoke();
        if (FeedOf(list) is not { } feed)
            return 0;
        if (series.Equals(feed.LastTaken?.Series))
            _passed = feed.LastTaken;
        if (Peek(feed) is not { } next || !series.Equals(next.Series))
            return 0;
        _threads.Dequeue(feed.Reader);
        if (batch.Length > 0)
            ArrayPool<Item<TKey>>.Shared.Return(batch);
        batch = (Item<TKey>[])next.Items;
        feed.LastTaken = new Place(series, batch[next.Count - 1].Start.Wide);
        return next.Count;
    }

    public void Dispose()
    {
        _threads.Dispose();
        _budget.Dispose();
    }

    private static CannotStreamException OverBudget() => new("more rows are needed at once than -MemoryLimit allows");

    [MethodImpl(Runtime.Inline)]
    private Feed? FeedOf(int list)
    {
        for (int i = 0; i < _feeds.Count; i++)
        {
            if (_feeds[i].List == list)
                return _feeds[i];
        }

        return null;
    }

    private void Enter(Feed feed, Series series)
    {
        if (series.Equals(feed.Cutter?.Series))
            return;
        if (feed.IsClosed)
            throw new CannotStreamException("rows were held back");
        if (series.Kind.CreateLayout() is not null)
            throw new CannotStreamException("names can be lined up only when all are known");
        if (feed.Cutter?.Series.CompareTo(series) >= 0)
            throw BatchCutter.OutOfOrder();
        feed.Cutter?.Close();
        feed.Cutter = BatchCutter.Create(series, BatchSize, _budget, batch =>
        {
            _threads.Put(feed.Reader, batch);
            feed.HasNewBatch = true;
        });
    }

    /// <summary>The reader that learns the kind passes on the rows that others held, and that does not end its turn.</summary>
    private void Yield(Feed feed)
    {
        feed.HasNewBatch = false;
        if (_passed is { } passed)
            _reach.FreeBefore(passed.Series, passed.Start);
        if (_budget.IsExceeded)
            throw OverBudget();
        _threads.Yield(feed.Reader);
    }

    /// <summary>Null at the list's end.</summary>
    private Batch? Peek(Feed feed)
    {
        if (_threads.Peek(feed.Reader) is { } next)
            return next;
        feed.Cutter?.Close();
        (feed.Cutter, feed.IsClosed) = (null, true);
        return _threads.Peek(feed.Reader);
    }

    private Series? LowestSeries()
    {
        Series? lowest = null;
        foreach (Feed feed in _feeds)
        {
            if (Peek(feed) is { } next && (lowest is null || next.Series.CompareTo(lowest) < 0))
                lowest = next.Series;
        }

        return lowest;
    }

    private void Drain<TKey>(Feed feed, Series series)
        where TKey : unmanaged, IKey<TKey>
    {
        Item<TKey>[] unused = [];
        for (int count = 1; count > 0;)
            count = Next(feed.List, series, ref unused);
    }

    private sealed record Place(Series Series, Ordinal Start);

    private sealed class Feed(int list, int reader, Action read)
    {
        public int List => list;

        public int Reader => reader;

        public Action Read => read;

        public BatchCutter? Cutter { get; set; }

        public bool HasNewBatch { get; set; }

        public bool IsClosed { get; set; }

        public Place? LastTaken { get; set; }
    }
}
