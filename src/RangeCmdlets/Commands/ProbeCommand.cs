using System.Runtime.CompilerServices;
using Ranges.Files.Export;

namespace Ranges.Commands;

/// <summary>A cmdlet that looks each value up. A bad value gets an error, and the rest go on.</summary>
public abstract class ProbeCommand : FileCommand
{
    private protected ProbeCommand()
    {
    }

    /// <summary>The ranges to look in, for a cmdlet that reads those too.</summary>
    private protected Lookup? Lookup { get; set; }

    /// <summary>Opens -OutFile before any input is read, so that a bad path fails early. Null under -WhatIf.</summary>
    private protected IRowCopy? OpenCopy(string outFile, string? added)
    {
        string path = Paths.Full(SessionState, outFile);
        return ShouldProcess(path, "Write file") ? Own(Open(path, added, this)) : null;

        // Not inlined, so that only callers that get here load the file assembly.
        [MethodImpl(MethodImplOptions.NoInlining)]
        static IRowCopy Open(string path, string? added, IWorkMonitor monitor) => RowCopy.Open(path, added, monitor);
    }

    /// <summary>Says where the values are to go.</summary>
    private protected void BeginProbes(IRowSink sink, (string Name, object? Value)? argument, bool stopsAtBadValue = false) => Input.Begin(
        source => Session.Open(
            source with
            {
                IsProbe = true,
                OnBadRow = stopsAtBadValue ? null : Report,
                HasLiterals = source.HasLiterals || Lookup is { HasTakenColumns: true },
            },
            sink),
        argument);

    [MethodImpl(Runtime.Hot)]
    private protected override void Take(object? input)
    {
        Lookup?.Prepare(input);
        Input.TakeWhole(input);
    }
}
