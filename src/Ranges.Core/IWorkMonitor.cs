namespace Ranges;

/// <summary>How long work talks to whoever started it. Called on the thread that started the work only.</summary>
internal interface IWorkMonitor
{
    /// <summary>Whether anyone listens to <see cref="Verbose"/>, so that its messages are worth making.</summary>
    bool IsVerbose { get; }

    void Warn(string message);

    /// <summary>Shows a guess or a count to a user who asked for -Verbose.</summary>
    void Verbose(string message);

    void ThrowIfStopped();

    /// <summary>Reports progress, and throws if the work has been cancelled. A negative fraction is unknown.</summary>
    void Pulse(string activity, double fraction = -1);
}
