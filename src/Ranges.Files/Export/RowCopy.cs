using System.Runtime.CompilerServices;
using Ranges.Files.Import;

namespace Ranges.Files.Export;

/// <summary>
/// Copies rows of the input to a file. From a table with a delimiter to another, and from lines with no header to a
/// text file, each line stays as it was written. All else is written cell by cell, under the first rows' columns.
/// </summary>
internal sealed class RowCopy : IRowCopy
{
    private readonly TableWriter _table;
    private readonly FileFormat _format;
    private readonly string? _added;
    private readonly CellCopy _cells;

    /// <summary>The columns of the lines that are copied; empty for lines that have none; null while no line is.</summary>
    private IReadOnlyList<string>? _lineNames;
    private (IRowUnpacker? Layout, bool IsTaken) _last;
    private bool _hasBegun;

    private RowCopy(string path, string? added, IWorkMonitor monitor)
    {
        (_format, _added) = (FileFormats.FromName(path), added);
        _table = TableWriter.Create(path, _format == FileFormat.Text ? FileFormat.Csv : _format, null, noClobber: false, monitor);
        _cells = new CellCopy(_table, added, monitor);
    }

    public bool HasRows { get; private set; }

    private DelimitedWriter Lines => (DelimitedWriter)_table;

    private bool MayBeBareLines => _format is FileFormat.Auto or FileFormat.Text;

    /// <param name="path">The file.</param>
    /// <param name="added">The name of the column that each row gains, if any.</param>
    /// <param name="monitor">Takes warnings, and stops the work.</param>
    public static IRowCopy Open(string path, string? added, IWorkMonitor monitor) => new RowCopy(path, added, monitor);

    public void Pass(Row row)
    {
        HasRows = true;
        if (!_hasBegun && LineOf(row) is null)
            _cells.Expect(row);
    }

    public void Write(Row row, object? added)
    {
        HasRows = true;
        if (row is TableRow own && TakesLinesOf(own.Layout) && own.Layout.Delimiter != TextSample.None
            && own.TryGetLine(out ReadOnlySpan<char> whole))
        {
            Lines.WriteLine(whole, CellOf(added));
        }
        else if (JsonOf(row) is { } json)
        {
            _cells.WriteJson(row, json, added);
        }
        else if (LineOf(row) is { } line)
        {
            Lines.WriteLine(line.AsSpan(), CellOf(added));
        }
        else
        {
            _cells.Write(row, added);
        }
    }

    public bool TakesLinesOf(IRowUnpacker layout)
    {
        if (layout != _last.Layout)
            _last = (layout, Admit((RowLayout)layout));
        return _last.IsTaken;
    }

    public string CellOf(object? added) => _added is null ? "" : Lines.CellOf(DataColumns.ToCell(added));

    [MethodImpl(Runtime.Hot)]
    public void WriteLines(in PlainRows rows, ReadOnlySpan<int> choices, string?[] cells)
    {
        DelimitedWriter lines = Lines;
        for (int i = 0; i < choices.Length; i++)
        {
            if (cells[choices[i]] is { } cell)
                lines.WriteLine(rows.LineAt(i), cell);
        }
    }

    public void Commit()
    {
        _cells.Finish();
        _table.Commit();
    }

    public void Dispose() => _table.Dispose();

    /// <summary>The text of a row that is a JSON object, if it goes to JSON and keeps all its properties.</summary>
    private string? JsonOf(Row row) =>
        _table is JsonWriter && row.Original is TableRow { Layout.IsJson: true, MayLackColumns: true } own
        && !own.Names.Contains(_added, StringComparer.OrdinalIgnoreCase)
            ? own.Source!.ToString()
            : null;

    /// <summary>A row's line, with a place for each of the header's cells; null if it must be written cell by cell.</summary>
    private string? LineOf(Row row)
    {
        if (row.Original is not TableRow own)
        {
            bool isBareValue = row is { IsValue: true, Value: not IRanged } && MayBeBareLines && BeginBareLines();
            _hasBegun = true;
            return isBareValue ? Quote.Invariant(row.Value) : null;
        }

        if (!TakesLinesOf(own.Layout))
            return null;
        string line = own.Source!.ToString()!;
        if (_lineNames!.Count == 0 || (_added is null && own.Layout.Delimiter == Lines.Delimiter))
            return line;
        int missing = _lineNames.Count - DelimitedText.Split(line, Lines.Delimiter).Length;
        return missing < 0 || own is CellRow { HasComment: true } ? null : line + new string(Lines.Delimiter, missing);
    }

    private bool Admit(RowLayout layout)
    {
        bool isFirst = !_hasBegun;
        if (layout.Delimiter is not { } delimiter)
        {
            bool hasNoHeader = layout.Job.Options.Parser is not null || layout.Implied is not null
                || layout.Names is ["Column1", ..];
            bool isTaken = hasNoHeader && MayBeBareLines && BeginBareLines();
            _hasBegun = true;
            return isTaken;
        }

        _hasBegun = true;
        if (isFirst && CanKeep(layout, delimiter))
            BeginTable(layout, delimiter);
        else if (isFirst)
            _cells.Expect(layout.Names);
        return _lineNames?.SequenceEqual(layout.Names) == true && (delimiter == Lines.Delimiter || delimiter == TextSample.None);
    }

    /// <summary>Lines are taken apart where the added cell replaces one, or would not stand right after the last name.</summary>
    private bool CanKeep(RowLayout layout, char delimiter) => _table is DelimitedWriter
        && (_format != FileFormat.Tsv || delimiter == '\t')
        && !layout.Names.Contains(_added, StringComparer.OrdinalIgnoreCase)
        && (_added is null || layout.Header is null || DelimitedText.Split(layout.Header, delimiter).Length == layout.Names.Count);

    private void BeginTable(RowLayout layout, char delimiter)
    {
        (_lineNames, Lines.Delimiter) = (layout.Names, delimiter == TextSample.None ? Lines.Delimiter : delimiter);
        if (!MayBeBareLines)
            Lines.WriteByteOrderMark();
        if (layout.Header is { } header)
        {
            Lines.WriteLine(
                (delimiter == TextSample.None ? Lines.CellOf(layout.Names[0]).Substring(1) : header).AsSpan(),
                CellOf(_added));
        }

        _cells.Continue(layout.Names);
    }

    private bool BeginBareLines()
    {
        if (!_hasBegun)
        {
            (_lineNames, Lines.Delimiter) = ([], '\t');
            _cells.Continue([]);
        }

        return _lineNames is { Count: 0 };
    }
}
