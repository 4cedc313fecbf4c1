using System.Runtime.CompilerServices;
using Ranges.Commands;
using Ranges.Reading.Trees;
using Argument = (string Name, object? Value);

namespace Ranges.Input;

/// <summary>
/// Reads all the input of one call. An argument, piped objects, piped lines and files differ only in how they become
/// rows; from there one session reads them alike.
/// </summary>
internal sealed class RangeInput
{
    private const string PipeName = "Input";

    private readonly InvocationInfo _call;
    private readonly PSCmdlet _cmdlet;
    private readonly FileSettings? _files;
    private Func<SourceOptions, IRowReader>? _open;
    private IRowReader? _piped;
    private ILineReader? _lines;
    private bool _pipeHoldsRows;
    private bool _pathsHoldRows;
    private bool _hasRowArguments;

    public RangeInput(RangesCommand cmdlet, InputSettings settings, IWorkMonitor? monitor = null)
    {
        (_cmdlet, _call, _files, Columns) = (cmdlet, cmdlet.MyInvocation, settings.Files, settings.Columns);
        Session = new ReadSession(settings.Reading, monitor ?? cmdlet) { Unused = CallOptions.Of(settings) };
        IsPiped = _pipeHoldsRows = _call.ExpectingInput || _call.BoundParameters.ContainsKey("InputObject");
        HasFiles = _pathsHoldRows = _files is { HasPaths: true };
        if (Columns.MoreText.Count > 0)
            WarnOfEndsAsValues();
        ReadsLines = IsPiped && _files is { PipesPaths: false, HasPaths: false, HasOthers: false }
            && (_files.DescribesLines || Array.Exists(Columns.All, column => column?.Number is not null));
    }

    public ReadSession Session { get; }

    public ColumnChoice Columns { get; }

    public bool IsPiped { get; }

    public bool HasFiles { get; }

    /// <summary>Whether piped strings are lines. Where the call has files, its options for lines are about those.</summary>
    public bool ReadsLines { get; }

    /// <summary>Whether rows come from anywhere but an argument.</summary>
    public bool HasOtherInput => _pipeHoldsRows || _pathsHoldRows;

    public List<InputFile> Files => Paths.Resolve(_cmdlet.SessionState, _files?.Path, _files?.LiteralPath);

    /// <summary>If set, gives each file, and the piped lines, a reader of its own in place of the common one.</summary>
    public Func<InputFile, IRowReader>? OpenFile { get; set; }

    /// <summary>An argument as it was typed.</summary>
    public object? Typed(object? argument) => argument is null or string
        ? argument
        : TypedText.Restore(argument, _call, digitsAreText: DigitsAreText);

    /// <summary>Whether even plain digits mean something else than their decimal value.</summary>
    public bool DigitsAreText => Session.Options.Text.Radix != 10 || Session.Kind is MacAddressKind;

    /// <summary>An argument with its parameter's name, or null if it was not given.</summary>
    public Argument? Given(string parameter, object? argument) =>
        _call.BoundParameters.ContainsKey(parameter) ? ("-" + parameter, Typed(argument)) : null;

    /// <summary>Says that the pipeline brings something other than rows, such as the set to change.</summary>
    public void ClaimPipe() => _pipeHoldsRows = false;

    /// <summary>Takes the files of -Path for a use of their own.</summary>
    public List<InputFile> ClaimFiles()
    {
        _pathsHoldRows = false;
        return Files;
    }

    /// <summary>Shows all of a call's lists before any is read, so that a literal among them can be told from rows.</summary>
    public void Preview(params object?[] arguments) => _hasRowArguments |= Array.Exists(arguments, HoldsRows);

    /// <summary>The options for an argument that holds a list.</summary>
    public SourceOptions ArgumentSource(string name) =>
        new(name) { IsArgument = true, Columns = Columns, HasLiterals = HasOtherInput || HasFiles || _hasRowArguments };

    /// <summary>Reads -Within, or gives null if there is none. It comes before the input, which is checked against it.</summary>
    public SetSink? ReadWithin(object? argument, List<Run>? networks = null) =>
        Given("Within", argument) is var (_, bounds) ? BoundsReader.ReadWithin(Session, bounds, Columns.Group, networks) : null;

    /// <summary>Says where all rows are to go, and reads those of the argument if there is one.</summary>
    public void Begin(IRowSink sink, Argument? argument) => Begin(source => Session.Open(source, sink), argument);

    public void Begin(Func<SourceOptions, IRowReader> open, Argument? argument)
    {
        _open = open;
        if (argument is not var (name, value))
            return;
        if (HasOtherInput)
        {
            throw Options.Invalid(
                $"Ranges were given both in {name} and through the pipeline or -Path.",
                "Give them in one way. Bounds to work within belong in -Within.");
        }

        Session.Offer(value);
        open(ArgumentSource(name)).ReadAll(value);
    }

    /// <summary>Reads a piped object, each item of a piped collection, or a piped file.</summary>
    [MethodImpl(Runtime.Hot)]
    public void Take(object? input)
    {
        if (_files is not null && ObjectModel.Current.Unwrap(input) is FileInfo file && !IsRowItself(input!))
            TakeFile(new InputFile(file.FullName, file.Name));
        else
            Piped(input).Read(input);
    }

    /// <summary>Reads a piped object as one row, even if it is a collection or a file.</summary>
    [MethodImpl(Runtime.Hot)]
    public void TakeWhole(object? input)
    {
        if (Piped(input) is RangeReader reader && _call.ExpectingInput)
            reader.ReadOne(input, ObjectModel.Current.Unwrap(input));
        else
            _piped!.Read(input);
    }

    /// <summary>Reads piped text as lines. False for anything else.</summary>
    public bool TryTakeLines(object? input)
    {
        object?[] items = [.. Tree.ItemsOf(ObjectModel.Current.Unwrap(input))];
        if (!Array.TrueForAll(items, item => item is string))
            return false;
        Session.Unused?.Use(_files!.LineOptions);
        _lines ??= _files!.OpenLines(PipeName, ReaderOf(new InputFile(PipeName, PipeName)), Session.Monitor!);
        foreach (object? line in items)
            _lines.Read((string)line!);
        return true;
    }

    public void TakeFile(InputFile file) => ReadFile(file, ReaderOf(file));

    /// <summary>Reads a file that is no part of the common rows, by the call's settings or others.</summary>
    public void ReadFile(InputFile file, IRowReader reader, Func<FileSettings, FileSettings>? change = null)
    {
        FileSettings settings = change?.Invoke(_files!) ?? _files!;
        if (Session.Unused is { } unused)
        {
            unused.Use([.. settings.LineOptions, .. settings.FileOptions]);
            unused.Use([.. reader.Choice.All.Select(column => column?.Option)]);
        }

        Hosting.Warmup.StartLoops();
        settings.Read(file, reader, Session.Monitor!);
    }

    /// <summary>Reads whatever is left, after which every sink has all its rows.</summary>
    public void End()
    {
        _lines?.Complete();
        if (_pathsHoldRows)
            Files.ForEach(TakeFile);
        _piped?.Complete();
        Session.Finish();
    }

    private static bool HoldsRows(object? argument) => Tree.ItemsOf(ObjectModel.Current.Unwrap(argument)).FirstOrDefault() is var first
        && (Tree.IsBranch(first) || first is Range { RawData: not null });

    private void WarnOfEndsAsValues()
    {
        if (RangeNames.Candidates([.. Columns.RangeColumns.Select(column => column.Name)]).Find(found => found.Start is not null) is { } pair)
        {
            Session.WarnOnce(
                "EndsAsValues",
                $"-Property reads {Quote.Of(pair.Start!.Name)} and {Quote.Of((pair.End ?? pair.Size)!.Name)} as two values, and not what lies "
                    + "between them. For ranges, use -StartProperty with -EndProperty or -SizeProperty.");
        }
    }

    private IRowReader ReaderOf(InputFile file) =>
        OpenFile?.Invoke(file) ?? _open!(new SourceOptions(file.Name) { Columns = Columns });

    [MethodImpl(Runtime.Inline)]
    private IRowReader Piped(object? first) => _piped ?? OpenPiped(first);

    private IRowReader OpenPiped(object? first)
    {
        bool hasFiles = _pathsHoldRows || _files is { HasOthers: true };
        if (hasFiles && _files!.DescribesLines && ObjectModel.Current.Unwrap(first) is string text
            && text.Trim().Any(Characters.IsItemSeparator))
        {
            Session.WarnOnce(
                "PipedBesideFiles",
                $"The piped text, such as {Quote.Of(text)}, was read as lists, since {string.Join(" and ", _files.LineOptions)} went to the files. "
                    + "To read it like a file, pipe it through Get-RangeItem with those options first.");
        }

        return _piped = _open!(new SourceOptions(PipeName) { Columns = Columns });
    }

    /// <summary>
    /// A piped file is read, unless the columns are its own, as in Get-ChildItem | New-IntSpan -Property BaseName.
    /// </summary>
    private bool IsRowItself(object file) => (Columns.Text ?? Columns.Start) is { Number: null } column
        && (column.Compute is not null || ObjectModel.Current.TryGetProperty(file, column.Name, out _));
}
