using Ranges.Lists.Streaming;

namespace Ranges.Reading;

/// <summary>
/// Stands in for a call's monitor while its files are streamed, since that may have to be given up. Readers on other
/// threads may use it in turn. A warning ends the attempt, so that the ordinary reading gives each once and in its order.
/// </summary>
internal sealed class AttemptMonitor(IWorkMonitor real) : IWorkMonitor
{
    private readonly List<List<string>> _messages = [[]];
    private volatile Tuple<string, double>? _progress;
    private int _reader;

    public bool IsVerbose { get; } = real.IsVerbose;

    public void Warn(string message) => throw new CannotStreamException("there is something to warn of");

    public void Verbose(string message) => _messages[_reader].Add(message);

    public void ThrowIfStopped() => real.ThrowIfStopped();

    public void Pulse(string activity, double fraction = -1)
    {
        real.ThrowIfStopped();
        if (_reader == _messages.Count - 1)
            _progress = Tuple.Create(activity, fraction);
    }

    /// <summary>Says which reader speaks next.</summary>
    public void BeginTurn(int reader)
    {
        _reader = reader;
        if (reader == _messages.Count)
            _messages.Add([]);
    }

    /// <summary>Passes on the progress of the last reader. For the call's own thread.</summary>
    public void ShowProgress()
    {
        if (_progress is { } progress)
            real.Pulse(progress.Item1, progress.Item2);
    }

    /// <summary>Passes on what was held, as if each file had been read after the other.</summary>
    public void Accept() => _messages.ForEach(messages => messages.ForEach(real.Verbose));
}
