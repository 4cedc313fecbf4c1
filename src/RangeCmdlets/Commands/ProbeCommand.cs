using System.Runtime.CompilerServices;
using Ranges.Sets;

namespace Ranges.Commands;

/// <summary>A cmdlet that looks each value up. A bad value gets an error, and the rest go on.</summary>
public abstract class ProbeCommand : FileCommand
{
    private bool _filesHoldRanges;

    private protected ProbeCommand()
    {
    }

    private protected override bool HasOtherInput => HasPipedInput || (HasFiles && !_filesHoldRanges);

    /// <summary>Whether a value, which may be a range or a list, lies wholly inside. A blank never does.</summary>
    [MethodImpl(Runtime.Hot)]
    private protected static bool IsInside(SetContent set, RowParser value)
    {
        foreach (ref readonly Run run in value.Runs)
        {
            if (!set.Contains(run))
                return false;
        }

        return !value.IsBlank && (value.Set is null || value.Set.Except(set).IsEmpty);
    }

    /// <summary>Reads the ranges to look in, which decide the kind: from the argument or, failing that, from -Path.</summary>
    private protected SetContent ReadRanges((string Name, object? Value)? argument)
    {
        var sink = new SetSink(Session);
        ColumnChoice columns = HasPipedInput || (HasFiles && argument is not null) ? ColumnChoice.None : Columns;
        if (argument is var (name, value))
        {
            Session.Offer(value);
            Session.Open(
                new SourceOptions(name)
                {
                    IsArgument = true,
                    IsBounds = true,
                    TakesEndExclusive = Columns.Start is null || columns.Start is not null,
                    Columns = columns,
                },
                sink)
                .ReadAll(value);
        }
        else if (_filesHoldRanges = HasFiles)
        {
            Files.ForEach(file => ReadFile(file, Session.Open(new SourceOptions(file.Name) { Columns = columns }, sink)));
        }
        else
        {
            throw Options.Invalid("There are no ranges to look in.", "Give them in -Range, or in a file with -Path.");
        }

        return sink.Content;
    }

    /// <summary>Says where the values are to go. Columns are those of the piped objects, or else of the ranges' source.</summary>
    private protected void BeginProbes(IRowSink sink, (string Name, object? Value)? argument, bool stopsAtBadValue = false) => BeginInput(
        source => Session.Open(source with { IsProbe = true, OnBadRow = stopsAtBadValue ? null : Report }, sink),
        argument);

    [MethodImpl(Runtime.Hot)]
    private protected override void Take(IRowReader reader, object? input)
    {
        if (reader is RangeReader ranges && MyInvocation.ExpectingInput)
            ranges.ReadOne(input, ObjectModel.Current.Unwrap(input));
        else
            reader.Read(input);
    }

    private protected override void TakeFile(InputFile file)
    {
        if (!_filesHoldRanges)
            base.TakeFile(file);
    }
}
