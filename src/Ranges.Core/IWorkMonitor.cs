namespace Ranges;

/// <summary>How long work talks to whoever started it. Called on the thread that started the work only.</summary>
internal interface IWorkMonitor
{
    void Warn(string message);

    /// <summary>Reports progress, and throws if the work has been cancelled. A negative fraction is unknown.</summary>
    void Pulse(string activity, double fraction = -1);
}
