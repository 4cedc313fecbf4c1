using System.Globalization;
using System.IO.Compression;

namespace Ranges.Files.Export;

/// <summary>
/// Writes an xlsx workbook of one sheet, row by row. Short numbers are number cells; all else is text, which no
/// spreadsheet converts.
/// </summary>
internal sealed class WorkbookWriter(AtomicFile file) : TextTableWriter(file)
{
    private const int MostRows = 1_048_575;
    private const int LongestCell = 32_767;
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Relations = $"{Schemas}/officeDocument/2006/relationships";
    private const string Spreadsheet = $"{Schemas}/spreadsheetml/2006/main";
    private const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const string Declaration = """<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""";

    private static readonly (string Name, string Xml)[] s_parts =
    [
        ("[Content_Types].xml", $"""
            <Types xmlns="{Schemas}/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="xml" ContentType="application/xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="{Types}.sheet.main+xml"/>
            <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{Types}.worksheet+xml"/>
            </Types>
            """),
        ("_rels/.rels", Link("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", Link("worksheet", "worksheets/sheet1.xml")),
        ("xl/workbook.xml", $"""
            <workbook xmlns="{Spreadsheet}" xmlns:r="{Relations}">
            <sheets><sheet name="Ranges" sheetId="1" r:id="rId1"/></sheets>
            </workbook>
            """),
    ];

    private string[] _letters = [];
    private ZipArchive? _zip;
    private Stream? _sheet;
    private int _row = 1;
    private int _column;

    public override void BeginColumns(IReadOnlyList<string> names)
    {
        base.BeginColumns(names);
        if (Names.Count > FileLimits.Columns)
            throw TooLarge($"more than {Quote.Count(FileLimits.Columns)} columns");
        _letters = [.. Enumerable.Range(0, Names.Count).Select(CellReference.Letters)];
        Text.Append($"""{Declaration}<worksheet xmlns="{Spreadsheet}"><sheetData>""");
        foreach (string name in Names)
            Write(name);
        EndRow();
    }

    public override void Write(object? value)
    {
        if (_column == 0)
            OpenRow();
        if (value is not (null or ""))
            WriteCell(value);
        _column++;
    }

    public override void EndRow()
    {
        (_row, _column) = (_row + 1, 0);
        Text.Append("</row>");
        EndLine();
    }

    protected override void End()
    {
        Text.Append("</sheetData></worksheet>");
        base.End();
        File.Write(_ =>
        {
            _sheet!.Dispose();
            _zip!.Dispose();
        });
    }

    protected override Stream Target(Stream content) => _sheet ??= OpenSheet(content);

    private static string Link(string type, string target) => $"""
        <Relationships xmlns="{Schemas}/package/2006/relationships">
        <Relationship Id="rId1" Type="{Relations}/{type}" Target="{target}"/>
        </Relationships>
        """;

    private static bool IsShortNumber(object value) =>
        value is int or (double and > -1e11 and < 1e11) or (long and > -100_000_000_000 and < 100_000_000_000);

    private static RangeException TooLarge(string what) =>
        new(ErrorId.LimitExceeded, $"A worksheet cannot hold {what}.", "Write a CSV file instead.");

    private Stream OpenSheet(Stream content)
    {
        _zip = new ZipArchive(content, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, xml) in s_parts)
        {
            using var part = new StreamWriter(_zip.CreateEntry(name).Open());
            part.Write(Declaration + xml);
        }

        return _zip.CreateEntry("xl/worksheets/sheet1.xml").Open();
    }

    private void OpenRow()
    {
        if (_row > MostRows + 1)
            throw TooLarge($"more than {Quote.Count(MostRows)} rows");
        Text.Append("<row r=\"");
        Text.Append(_row);
        Text.Append("\">");
    }

    private void WriteCell(object value)
    {
        Text.Append("<c r=\"");
        Text.Append(_letters[_column]);
        Text.Append(_row);
        if (value is bool flag)
        {
            Text.Append(flag ? "\" t=\"b\"><v>1</v></c>" : "\" t=\"b\"><v>0</v></c>");
        }
        else if (IsShortNumber(value))
        {
            Text.Append($"\"><v>{Quote.Invariant(value)}</v></c>");
        }
        else
        {
            Text.Append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
            WriteEscaped(Quote.Invariant(value));
            Text.Append("</t></is></c>");
        }
    }

    /// <summary>What XML cannot hold is written as _x000D_, and so is the underscore of text that only looks like that.</summary>
    private void WriteEscaped(string text)
    {
        if (text.Length > LongestCell)
            throw TooLarge($"a cell of more than {Quote.Count(LongestCell)} characters");
        for (int at = 0; at < text.Length; at++)
        {
            char c = text[at];
            bool isUnfit = c is (< ' ' and not ('\t' or '\n')) or >= '\uFFFE';
            if (isUnfit || text.AsSpan(at) is ['_', 'x', _, _, _, _, '_', ..])
                Text.Append($"_x{((int)c).ToString("X4", CultureInfo.InvariantCulture)}_");
            else if (c is '<' or '>' or '&')
                Text.Append(c switch { '<' => "&lt;", '>' => "&gt;", _ => "&amp;" });
            else
                Text.Append(c);
        }
    }
}
