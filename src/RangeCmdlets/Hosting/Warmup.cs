namespace Ranges.Hosting;

/// <summary>
/// Has an idle core compile what a call is about to need, since most of a first call is the compiler's time. The work has
/// no effect but that, and nobody waits for it.
/// </summary>
internal static class Warmup
{
    /// <summary>For the import, while PowerShell goes on to look at the cmdlets.</summary>
    public static void StartReading() => Start(static () =>
    {
        Read(IntegerKind.Instance);
        Read(null);
    });

    private static void Start(Action work)
    {
        if (Environment.ProcessorCount > 1)
            _ = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    private static void Read(RangeKind? kind)
    {
        var session = new ReadSession(new ReadOptions { Kind = kind });
        var set = new SetSink(session);
        session.Open(new SourceOptions("") { IsArgument = true }, set).ReadAll("1-5");
        session.Finish();
        GC.KeepAlive(new RangeSet(set.Content));
    }
}
