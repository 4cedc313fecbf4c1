using System.Runtime.CompilerServices;
using Ranges.Files.Import;

namespace Ranges.Input;

/// <summary>The files that a call names, and what it says about how files and piped lines are laid out.</summary>
internal sealed record FileSettings
{
    public string[]? Path { get; init; }

    public string[]? LiteralPath { get; init; }

    public FileFormat Format { get; init; }

    /// <summary>The parameter that gives the format, for a cmdlet whose -Format is about its output.</summary>
    public string FormatOption { get; init; } = "-Format";

    public char? Delimiter { get; init; }

    public object? Encoding { get; init; }

    public bool NoHeader { get; init; }

    public string? Worksheet { get; init; }

    public ScriptBlock? Parser { get; init; }

    public string ParserOption { get; init; } = "-Parser";

    /// <summary>Whether the call reads files besides those of its paths, as with -WithPath.</summary>
    public bool HasOthers { get; init; }

    /// <summary>Whether piped strings name files, and so are never lines.</summary>
    public bool PipesPaths { get; init; }

    /// <summary>See <see cref="ImportOptions.IsStreamed"/>.</summary>
    public bool IsStreamed { get; init; }

    public bool HasPaths => Path is not null || LiteralPath is not null;

    public bool DescribesLines => Format != FileFormat.Auto || Delimiter is not null || NoHeader || Parser is not null;

    /// <summary>The options that were given, of those that describe lines.</summary>
    public string[] LineOptions =>
        Given(
            (FormatOption, Format != FileFormat.Auto),
            ("-Delimiter", Delimiter is not null),
            ("-NoHeader", NoHeader),
            (ParserOption, Parser is not null));

    /// <summary>The same, of those that only a file has a use for.</summary>
    public string[] FileOptions => Given(("-Encoding", Encoding is not null), ("-Worksheet", Worksheet is not null));

    /// <summary>Not inlined, so that only callers that get here load the file assembly.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Read(InputFile file, IRowReader reader, IWorkMonitor monitor) =>
        RangeFile.Read(file.FullPath, file.Name, ToImportOptions(), reader, monitor);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public ILineReader OpenLines(string name, IRowReader reader, IWorkMonitor monitor) =>
        new PipedLines(name, ToImportOptions() with { Encoding = null, Worksheet = null }, reader, monitor);

    private static string[] Given(params (string Name, bool IsGiven)[] options) =>
        [.. options.Where(option => option.IsGiven).Select(option => option.Name)];

    private ImportOptions ToImportOptions() => new()
    {
        Format = Format,
        Delimiter = Options.Delimiter(Delimiter),
        Encoding = Options.Encoding(Encoding),
        NoHeader = NoHeader,
        IsStreamed = IsStreamed,
        Worksheet = Worksheet,
        Parser = Parser is null ? null : line => Scripts.Invoke(Parser, ParserOption, line),
    };
}
