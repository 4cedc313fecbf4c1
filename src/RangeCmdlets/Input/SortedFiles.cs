using System.Runtime.CompilerServices;
using Ranges.Commands;
using Ranges.Files;
using Ranges.Lists;
using Ranges.Lists.Streaming;

namespace Ranges.Input;

/// <summary>An attempt to sweep over files while they are read, in the hope that they are sorted.</summary>
/// <param name="cmdlet">The call.</param>
/// <param name="settings">How it reads.</param>
/// <param name="lists">The files, in the order in which the ordinary reading takes them.</param>
internal sealed class SortedFiles(RangesCommand cmdlet, InputSettings settings, SortedFiles.Member[] lists)
{
    /// <summary>In bytes. Less than this is read whole at once.</summary>
    private const long WorthStreaming = 1 << 20;

    /// <summary>Scripts run only on the pipeline's thread, and must not run twice.</summary>
    public bool IsWorthTrying => settings.Files is { Parser: null } && settings.Reading.Kind is not ScriptKind
        && Array.TrueForAll(lists, list => list.Columns.Group is null && !Array.Exists(list.Columns.All, column => column?.Compute is not null))
        && AreLargePlainFiles();

    /// <summary>False if the files must be read again in the ordinary way, which also reports any fault in them.</summary>
    public bool TryRun(long memoryLimit, Func<IListStore, RangeKind?, Sweep> sweep)
    {
        IWorkMonitor monitor = cmdlet;
        var attempt = new AttemptMonitor(monitor);
        try
        {
            using var streamed = new StreamedLists(memoryLimit, attempt.BeginTurn) { Pulse = attempt.ShowProgress };
            var input = new RangeInput(cmdlet, settings with { Files = settings.Files! with { IsStreamed = true } }, attempt);
            foreach (Member list in lists)
            {
                var source = new SourceOptions(list.File.Name) { Columns = list.Columns };
                streamed.AddReader(
                    list.Index,
                    () => input.ReadFile(list.File, input.Session.Open(source, new ListSink(streamed, list.Index, list.Kept))));
            }

            streamed.Run(input.Session.Finish, () => sweep(streamed, input.Session.Kind));
        }
        catch (Exception error) when (error is CannotStreamException or RangeException)
        {
            if (attempt.IsVerbose && error is CannotStreamException)
                monitor.Verbose($"The input is read whole and sorted, since {error.Message}.");
            return false;
        }

        attempt.Accept();
        if (attempt.IsVerbose)
            monitor.Verbose("The input was in order, and was streamed.");
        return true;
    }

    /// <summary>
    /// Whether starting again is possible and cheap. A named pipe has no length, and other formats are unpacked, checked or
    /// loaded before their first row. Not inlined, so that only callers that get here load the file assembly.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool AreLargePlainFiles()
    {
        long total = 0;
        foreach (Member list in lists)
        {
            var file = new FileInfo(list.File.FullPath);
            FileFormat format = settings.Files!.Format == FileFormat.Auto ? FileFormats.FromName(file.Name) : settings.Files.Format;
            if (!file.Exists || file.Length == 0 || (file.Attributes & FileAttributes.ReparsePoint) != 0 || FileFormats.IsGzipName(file.Name)
                || format is FileFormat.Xlsx or FileFormat.Json or FileFormat.Xml)
            {
                return false;
            }

            total += file.Length;
        }

        return total >= WorthStreaming;
    }

    /// <summary>One list of the call, which is one file.</summary>
    internal sealed record Member(int Index, InputFile File, ColumnChoice Columns, KeptData Kept);
}
