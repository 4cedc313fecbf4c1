using System.Diagnostics;

namespace Ranges.Store.Database;

/// <summary>How long a server may stay silent, and who may stop the wait.</summary>
internal sealed record Patience(TimeSpan Limit, IWorkMonitor? Monitor)
{
    private const int PulseMilliseconds = 100;
    private const int QuietMilliseconds = 1000;

    /// <summary>A healthy server may need this long for a first connection, so no timeout cuts it shorter.</summary>
    public static TimeSpan Least { get; } = TimeSpan.FromSeconds(5);

    /// <summary>Waits for a task to end, in whatever way.</summary>
    public void Await(Task task)
    {
        TimeSpan limit = Limit > Least ? Limit : Least;
        var waited = Stopwatch.StartNew();
        while (Task.WaitAny([task], PulseMilliseconds) < 0)
        {
            if (waited.ElapsedMilliseconds < QuietMilliseconds)
                Monitor?.ThrowIfStopped();
            else
                Monitor?.Pulse("Waiting for the store");
            if (waited.Elapsed >= limit)
                throw new TimeoutException($"The server did not answer for {Quote.Invariant(Math.Round(limit.TotalSeconds))} s.");
        }
    }
}
