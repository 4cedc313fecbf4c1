using System.Runtime.CompilerServices;
using Ranges.Files;
using Ranges.Files.Import;
using Ranges.Lists;

namespace Ranges.Commands;

/// <summary>A cmdlet that also reads files: those in -Path, and those that are piped in.</summary>
public abstract class PathCommand : InputCommand
{
    private protected const long DefaultMemoryLimit = 256 << 20;

    private protected PathCommand()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public virtual string[]? Path { get; set; }

    [Parameter]
    [Alias("PSPath", "LP")]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    public char Delimiter { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Encoding { get; set; }

    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Worksheet { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Parser { get; set; }

    private protected abstract FileFormat InputFormat { get; }

    private protected bool HasFiles => Path is not null || LiteralPath is not null;

    private protected override bool HasOtherInput => HasPipedInput || HasFiles;

    private protected List<InputFile> Files => Paths.Resolve(SessionState, Path, LiteralPath);

    /// <summary>A store that sorts on disk beyond the limit.</summary>
    private protected ListStore CreateStore(long memoryLimit) => Own(new ListStore(new MemoryBudget(memoryLimit, OpenSpillFile), this));

    [MethodImpl(Runtime.Hot)]
    private protected override void Take(IRowReader reader, object? input)
    {
        if (ObjectModel.Current.Unwrap(input) is FileInfo file && !IsRowItself(input!))
            TakeFile(new InputFile(file.FullName, file.Name));
        else
            reader.Read(input);
    }

    private protected virtual void TakeFile(InputFile file) => ReadFile(file, OpenReader(file.Name));

    private protected override void EndInput()
    {
        if (HasFiles)
            Files.ForEach(TakeFile);
        base.EndInput();
    }

    /// <summary>Not inlined, so that only callers that get here load the file assembly.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private protected void ReadFile(InputFile file, IRowReader reader) => RangeFile.Read(file.FullPath, file.Name, new ImportOptions
    {
        Format = InputFormat,
        Delimiter = Options.Delimiter(Delimiter == default ? null : Delimiter),
        Encoding = Options.Encoding(Encoding),
        NoHeader = NoHeader,
        Worksheet = Worksheet,
        Parser = Parser is null ? null : line => Scripts.Invoke(Parser, "-Parser", line),
    }, reader, this);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ISpillFile OpenSpillFile() => SpillFile.Create();

    /// <summary>A piped file is read, unless the columns are its own, as in Get-ChildItem | New-IntSpan -Property BaseName.</summary>
    private bool IsRowItself(object file) => (Columns.Text ?? Columns.Start) is { Number: null } column
        && (column.Compute is not null || ObjectModel.Current.TryGetProperty(file, column.Name, out _));
}
