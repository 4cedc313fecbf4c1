using System.Diagnostics;
using Ranges.Hosting;
using Ranges.Output;

namespace Ranges.Commands;

/// <summary>
/// What every cmdlet shares: errors become records in one place, and long work shows progress and can be stopped.
/// </summary>
public abstract class RangesCommand : PSCmdlet, IWorkMonitor, IDisposable
{
    private const int QuietMilliseconds = 1000;
    private const int ProgressMilliseconds = 250;

    private readonly List<IDisposable> _owned = [];
    private readonly long _started = Stopwatch.GetTimestamp();
    private long _nextProgress = QuietMilliseconds;
    private long _records;
    private volatile bool _isStopping;
    private bool? _isVerbose;

    private protected RangesCommand()
    {
    }

    public void Dispose()
    {
        _owned.ForEach(owned => owned.Dispose());
        _owned.Clear();
        GC.SuppressFinalize(this);
    }

    bool IWorkMonitor.IsVerbose => _isVerbose ??= MyInvocation.BoundParameters.TryGetValue("Verbose", out object? flag)
        ? LanguagePrimitives.IsTrue(flag)
        : GetVariableValue("VerbosePreference") is not (null or ActionPreference.SilentlyContinue);

    void IWorkMonitor.Warn(string message) => WriteWarning(message);

    void IWorkMonitor.Verbose(string message) => WriteVerbose(message);

    void IWorkMonitor.ThrowIfStopped()
    {
        if (_isStopping)
            throw new PipelineStoppedException();
    }

    void IWorkMonitor.Pulse(string activity, double fraction)
    {
        ((IWorkMonitor)this).ThrowIfStopped();
        long elapsed = (Stopwatch.GetTimestamp() - _started) / (Stopwatch.Frequency / 1000);
        if (elapsed < _nextProgress)
            return;
        _nextProgress = elapsed + ProgressMilliseconds;
        WriteProgress(new ProgressRecord(GetHashCode() & int.MaxValue, MyInvocation.MyCommand.Name, activity)
        {
            PercentComplete = fraction < 0 ? -1 : (int)Math.Min(100 * fraction, 100),
        });
    }

    protected sealed override void BeginProcessing() => Run(static command => command.Begin());

    protected sealed override void ProcessRecord()
    {
        if (++_records == PipelineBinder.WorthShortening)
            PipelineBinder.Shorten(this);
        Run(static command => command.Process());
    }

    protected sealed override void EndProcessing()
    {
        Run(static command => command.Finish());
        if (_nextProgress > QuietMilliseconds)
            WriteProgress(new ProgressRecord(GetHashCode() & int.MaxValue, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
        Dispose();
    }

    protected sealed override void StopProcessing() => _isStopping = true;

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void Finish()
    {
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>
    /// Whether an argument was given by position, where the same place means different things in different call forms.
    /// </summary>
    private protected bool IsPositional(string parameter) =>
        PSObject.AsPSObject(MyInvocation.BoundParameters).Properties["BoundPositionally"]?.Value is List<string> names
            && names.Contains(parameter);

    /// <summary>Disposes of something when the command ends, in whatever way.</summary>
    private protected T Own<T>(T owned)
        where T : IDisposable
    {
        _owned.Add(owned);
        return owned;
    }

    /// <summary>Reports a bad item and goes on.</summary>
    private protected void Report(RangeException error) => WriteError(ErrorRecords.From(error));

    /// <summary>The pipeline, or a file if one is named; nothing at all under -WhatIf.</summary>
    private protected IRowOutput OpenOutput(string? outFile, Action<object>? write = null)
    {
        if (outFile is null)
            return new PipelineOutput(write ?? WriteObject);
        string path = Paths.Full(SessionState, outFile);
        return ShouldProcess(path, "Write file") ? Own(FileOutput.Open(path, this)) : new PipelineOutput(_ => { });
    }

    private void Run(Action<RangesCommand> step)
    {
        try
        {
            step(this);
        }
        catch (RangeException error)
        {
            Dispose();
            ThrowTerminatingError(ErrorRecords.From(error));
        }
    }
}
