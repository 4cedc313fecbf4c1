using System.Runtime.CompilerServices;
using Ranges.Reading.Trees;

namespace Ranges.Reading;

/// <summary>
/// The stage that says which cells of a row are read. Rows of one shape share one answer until one does not fit it.
/// </summary>
internal sealed class ColumnBinder(ReadSession session, SourceOptions source)
{
    private object? _shape;
    private ColumnChoice? _columns;
    private ColumnCensus? _census;

    private ColumnChoice Choice => source.Columns;

    private ColumnCensus Census => _census ??= new ColumnCensus(session, source);

    /// <summary>The columns of the last row, if this one has its shape.</summary>
    [MethodImpl(Runtime.Inline)]
    public ColumnChoice? Known(Row row) => row.Shape == _shape ? _columns : null;

    /// <summary>False for a row that must be unfolded. The columns are null for one that was reported as bad.</summary>
    public bool TryBind(Row row, out ColumnChoice? columns)
    {
        columns = null;
        try
        {
            ColumnChoice choice = ChoiceFor(row);
            if (ColumnFinder.MustUnfold(row, choice))
                return false;
            columns = ColumnFinder.Bind(row, choice);
            if (choice.NamesRange && columns.NamesRange)
                Census.SawAll(row);
            (_shape, _columns) = (row.Shape, columns);
        }
        catch (RangeException error) when (source.OnBadRow is not null && row.MayLackColumns)
        {
            // In a table, a wrong column is the fault of every row alike, and stops the call.
            source.OnBadRow(error);
        }

        return true;
    }

    /// <summary>
    /// The rows that a row stands for, each with its columns, where it has none yet or does not fit those it was tried
    /// with.
    /// </summary>
    public IEnumerable<(Row Row, ColumnChoice Columns)> Refit(Row row, ColumnChoice? misfit)
    {
        try
        {
            ColumnChoice columns = misfit is null ? Choice : Rebind(row, misfit);
            bool mayUnfold = misfit is null
                || (row.MayLackColumns && (Choice.NamesRange ? !Choice.IsComputed : columns.Text is not null));
            if (!mayUnfold || (misfit is not null && ColumnFinder.HasOwnCells(row, columns)))
                return [(row, columns)];
            return new Unfolder(Census, keepsRowsWhole: source.IsProbe && !row.IsDocument)
                .Unfold(row, Choice.NamesRange ? Choice : columns)
                .Select(part => ((Row)part, part.Columns));
        }
        catch (RangeException error) when (source.OnBadRow is not null && row.MayLackColumns)
        {
            source.OnBadRow(error);
            return [];
        }
    }

    public void Complete() => _census?.Complete();

    /// <summary>A null among piped rows has no columns to look for, and a literal beside rows none to be described by.</summary>
    private ColumnChoice ChoiceFor(Row row)
    {
        if (row is { IsValue: true, Source: null })
            return ColumnChoice.None;
        bool isLiteral = source.HasLiterals && row.IsValue
            && row.Value is not (Range { RawData: not null } or (IRanged and not Range));
        if (!isLiteral || Array.TrueForAll(Choice.All, column => column?.Compute is null))
            return Choice;
        return new ColumnChoice
        {
            Group = Choice.Group is { Compute: not null } script && row.Value is not Range
                ? new Column(script.Name)
                : Choice.Group,
            Extra = Choice.Extra?.Compute is null ? Choice.Extra : null,
        };
    }

    /// <summary>
    /// Objects of one type need not have the same properties. If this one has none that will do, the old columns stay.
    /// </summary>
    private ColumnChoice Rebind(Row row, ColumnChoice old)
    {
        try
        {
            ColumnChoice columns = ColumnFinder.Bind(row, Choice);
            bool isOnlyStart = columns.Text is not null && columns.Text.Name == old.Start?.Name;
            return _columns = isOnlyStart ? old : columns;
        }
        catch (RangeException)
        {
            return old;
        }
    }
}
