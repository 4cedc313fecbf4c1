using System.Runtime.CompilerServices;

namespace Ranges.Reading.Checks;

/// <summary>
/// The stage that accounts for the rows of one source: it counts them, and shows them to the checks that still care.
/// </summary>
internal sealed class RowChecks(ReadSession session, SourceOptions source)
{
    private List<RowCheck>? _checks;
    private ColumnChoice? _firstColumns;
    private (string Place, Column? Column, object? Value)? _firstBlank;
    private long _rows;
    private long _blankRows;
    private long _badRows;
    private bool _sawContent;
    private bool _isConcluded;

    /// <summary>Whether the next row would be of interest even if it were filled in and good.</summary>
    public bool WatchesFilledRows { get; private set; } = true;

    [MethodImpl(Runtime.Inline)]
    public void Observe(Row row, in ParsedRow parsed)
    {
        _rows++;
        if (WatchesFilledRows || parsed.IsBlank || parsed.HasBlankEnd || parsed.Fault is not null)
            Inspect(row, parsed);
    }

    /// <summary>Counts good rows that no check wanted to see.</summary>
    public void Count(int rows) => _rows += rows;

    public void Conclude()
    {
        if (_isConcluded)
            return;
        _isConcluded = true;
        string? warning = null;
        foreach (RowCheck check in _checks ?? [])
            warning = Warn(check, check.Conclude()) ?? warning;
        if (session.Monitor is { IsVerbose: true } monitor && source.Name.Length > 0)
            monitor.Verbose(Summary());
        if (!_sawContent && _firstBlank is var (place, column, value))
            RefuseAllBlank(place, column, value, warning);
    }

    private void Inspect(Row row, in ParsedRow parsed)
    {
        _firstColumns ??= parsed.Columns;
        if (parsed.Fault is not null)
        {
            (_sawContent, _badRows) = (true, _badRows + 1);
            return;
        }

        NoteBlanks(row, parsed);
        if (_checks is null && row.IsValue && parsed.IsBlank)
            return;
        _checks ??= ChecksFor(row, parsed.Columns);
        bool watches = !_sawContent;
        for (int i = _checks.Count - 1; i >= 0; i--)
        {
            RowCheck check = _checks[i];
            if (Warn(check, parsed.IsBlank ? check.ObserveBlank(row, parsed) : check.Observe(row, parsed)) is not null
                || check.IsOver)
            {
                _checks.RemoveAt(i);
            }
            else
            {
                watches |= check.WatchesFilledRows;
            }
        }

        WatchesFilledRows = watches;
    }

    /// <summary>The checks that apply to a source, going by its first row.</summary>
    private List<RowCheck> ChecksFor(Row first, ColumnChoice columns)
    {
        var checks = new List<RowCheck>();
        if (session.Monitor is null)
            return checks;
        if (session.Unused is { } unused)
            checks.Add(new OptionCheck(unused, session, source));
        if (columns.NamesRange && source.Name.Length > 0)
            checks.Add(new BlankRowCheck(session, source.Columns));
        if (columns.NamesRange && session.Kind is AddressKind && source.Name.Length > 0
            && MaskCheck.For(first, columns) is { } mask)
        {
            checks.Add(mask);
        }

        if (source.IsBounds)
            return checks;

        bool isListText = columns.Start is null && session.Options.Text.Separator is null;
        if (columns.Group is { Compute: null })
            checks.Add(new BlankGroupCheck());
        if (isListText && !source.IsArgument && session.Kind is IntegerKind)
            checks.Add(new ThousandsCheck());
        if (isListText && session.Within is { } bounds && session.Kind is IntegerKind or LabelKind)
            checks.Add(new SplitNumberCheck(bounds.Content));
        if (session.Within is { } names && session.Kind is LabelKind)
            checks.Add(new LookalikeCheck(names.Content));
        return checks;
    }

    private void NoteBlanks(Row row, in ParsedRow parsed)
    {
        ColumnChoice columns = parsed.Columns;
        if (parsed.HasBlankEnd)
        {
            session.WarnOnce(
                "BlankEnd",
                $"{row.Place}: {Quote.Of((columns.End ?? columns.Size ?? columns.Mask)!.Name)} is blank, so the start was read as one value. "
                    + "So were any later rows like it.");
        }

        _blankRows += parsed.IsBlank ? 1 : 0;
        bool isEmptyList = !columns.NamesRange && (row.Source is not null || source.IsProbe);
        if (!parsed.IsBlank || columns.Kind is not null || isEmptyList)
            _sawContent = true;
        else
            _firstBlank ??= (row.Place, columns.Text ?? columns.Start, row.IsValue ? row.Value : null);
    }

    private void RefuseAllBlank(string place, Column? column, object? value, string? otherColumn)
    {
        if (column is null)
            throw Arguments.IsNull(source.Name);
        if (!source.IsProbe || _blankRows > 1)
        {
            throw new RangeException(
                ErrorId.ColumnNotFound,
                $"{place}: the column {Quote.Of(column.Name)} is blank here and in every other row.",
                otherColumn ?? "Check that it is the right column, and that its values were loaded.");
        }

        // Scripts test rows one at a time, so one blank row alone does not show a wrong column. A bare value has none, though.
        if (value is not (null or ""))
        {
            session.WarnOnce(
                "BlankProbe",
                $"{place}: {column.Option ?? "the script block"} gave nothing for {Quote.Of(value)}, which was read as blank.");
        }
    }

    private string? Warn(RowCheck check, string? warning)
    {
        if (warning is not null)
            session.WarnOnce(check.GetType().Name, warning);
        return warning;
    }

    private string Summary()
    {
        ColumnChoice columns = _firstColumns ?? ColumnChoice.None;
        (string Role, Column? Column)[] roles =
        [
            ("ranges", columns.Text), ("start", columns.Start), ("end", columns.End),
            ("size", columns.Size), ("mask", columns.Mask), ("group", columns.Group),
        ];
        string chosen = string.Join(
            ", ",
            roles.Where(role => role.Column is not null).Select(role => $"{Quote.Of(role.Column!.Name)} as {role.Role}"));
        return $"{source.Name}: {(chosen.Length == 0 ? "values or list text" : "columns " + chosen)}"
            + string.Concat(source.Columns.MoreText.Count == 0 ? [] : new[] { $", of {Quote.List(source.Columns.RangeColumns.Select(one => one.Name))}" })
            + $"; kind {session.Kind?.Name ?? "unknown"}{(session.KindWasInferred ? ", inferred" : "")}"
            + $"; rows read: {Quote.Count(_rows - _blankRows - _badRows)}, skipped as blank: {Quote.Count(_blankRows)}, as bad: {Quote.Count(_badRows)}.";
    }
}
