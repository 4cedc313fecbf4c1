using System.Runtime.CompilerServices;
using Ranges.Files.Export;

namespace Ranges.Commands;

/// <summary>A cmdlet that looks each value up. A bad value gets an error, and the rest go on.</summary>
public abstract class ProbeCommand : FileCommand
{
    private bool _writesOverInput;
    private RangeException? _firstBadRow;

    private protected ProbeCommand()
    {
    }

    /// <summary>The ranges to look in, for a cmdlet that reads those too.</summary>
    private protected Lookup? Lookup { get; set; }

    /// <summary>Opens -OutFile before any input is read, so that a bad path fails early. Null under -WhatIf.</summary>
    private protected IRowCopy? OpenCopy(string outFile, string? added)
    {
        string path = Paths.Full(SessionState, outFile);
        _writesOverInput = Input.HasFiles
            && Input.Files.Exists(file => file.FullPath.Equals(path, StringComparison.OrdinalIgnoreCase));
        return ShouldProcess(path, "Write file") ? Own(Open(path, added, this)) : null;

        // Not inlined, so that only callers that get here load the file assembly.
        [MethodImpl(MethodImplOptions.NoInlining)]
        static IRowCopy Open(string path, string? added, IWorkMonitor monitor) => RowCopy.Open(path, added, monitor);
    }

    /// <summary>A bad row is left out of the copy, so it stops a call that would then lose it for good.</summary>
    private protected void ReportBadRow(RangeException error)
    {
        if (_writesOverInput)
            throw error;
        _firstBadRow ??= error;
        Report(error);
    }

    /// <summary>Puts the copy in place, unless every row was bad.</summary>
    private protected void Commit(IRowCopy? copy)
    {
        if (copy is { HasRows: false } && _firstBadRow is { } error)
        {
            throw new RangeException(
                error.Id, "No row could be read, so the file was not written.", "Check the column and its kind.");
        }

        copy?.Commit();
    }

    /// <summary>Says where the values are to go.</summary>
    private protected void BeginProbes(IRowSink sink, (string Name, object? Value)? argument, bool stopsAtBadValue = false) => Input.Begin(
        source => Session.Open(
            source with
            {
                IsProbe = true,
                OnBadRow = stopsAtBadValue ? null : ReportBadRow,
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
