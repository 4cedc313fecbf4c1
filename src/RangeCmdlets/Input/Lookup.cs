using System.Runtime.CompilerServices;
using Ranges.Sets;
using Argument = (string Name, object? Value);

namespace Ranges.Input;

/// <summary>
/// The ranges that values are looked up in: an argument or, failing that, the files. The column options are those of
/// the values where these are rows, and else those of the ranges.
/// </summary>
internal sealed class Lookup
{
    private readonly RangeInput _input;
    private readonly Argument? _argument;
    private readonly List<InputFile> _files = [];
    private SetSink? _sink;
    private SetContent? _set;

    public Lookup(RangeInput input, Argument? argument)
    {
        (_input, _argument) = (input, argument);
        if (argument is null)
        {
            _files = input.HasFiles
                ? input.ClaimFiles()
                : throw Options.Invalid("There are no ranges to look in.", "Give them in -Range, or in a file with -Path.");
        }

        // Only the first piped object shows whose columns are meant.
        if (!input.IsPiped || input.ReadsLines || !(input.Columns.NamesRange || input.Columns.Mask is not null))
            Read(input.HasOtherInput ? ColumnChoice.None : input.Columns);
    }

    public SetContent Set
    {
        [MethodImpl(Runtime.Inline)]
        get => _set ??= _sink!.Content;
    }

    /// <summary>Whether the piped values are bare, so that the columns went to the ranges.</summary>
    public bool HasTakenColumns { get; private set; }

    [MethodImpl(Runtime.Inline)]
    public bool Contains(in ParsedRow value) => FilterSink.IsInside(Set, value);

    /// <summary>Reads the ranges, if that had to wait for the first piped object.</summary>
    [MethodImpl(Runtime.Inline)]
    public void Prepare(object? piped)
    {
        if (_sink is null)
            ReadBeside(piped);
    }

    private void ReadBeside(object? piped)
    {
        ColumnChoice columns = _input.Columns;
        object? value = ObjectModel.Current.Unwrap(piped);
        bool isBare = value is not (null or Array or IRanged) && ObjectRow.IsPlainValue(value)
            && !columns.RangeColumns.Any(column => ObjectModel.Current.TryGetProperty(piped!, column.Name, out _));
        if (!isBare || (_argument is not null && _input.HasFiles))
        {
            Read(ColumnChoice.None);
            return;
        }

        // A script block may well be meant for bare values, so it goes to the ranges only if they cannot be read without it.
        try
        {
            Read(columns.IsComputed ? ColumnChoice.None : columns);
            HasTakenColumns = !columns.IsComputed;
        }
        catch (RangeException error) when (error.Id == ErrorId.ColumnNotFound)
        {
            Read(columns.IsComputed ? columns : ColumnChoice.None);
            HasTakenColumns = columns.IsComputed;
        }
    }

    private void Read(ColumnChoice columns)
    {
        ReadSession session = _input.Session;
        _sink = new SetSink(session);
        if (_argument is var (name, value))
        {
            session.Offer(value);
            bool takesEndExclusive = _input.Columns.Start is null || columns.Start is not null;
            session.Open(_input.ArgumentSource(name) with { IsBounds = true, TakesEndExclusive = takesEndExclusive, Columns = columns }, _sink)
                .ReadAll(value);
        }

        foreach (InputFile file in _files)
            _input.ReadFile(file, session.Open(new SourceOptions(file.Name) { Columns = columns }, _sink));

        // The ranges decide the kind, and the values are held to it.
        session.Settle(mayWait: true);
    }
}
