using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Ranges.Files.Import.Workbooks;

/// <summary>
/// Streams the cells of an xlsx workbook. The libraries fill every row out to the sheet's widest, so that one stray
/// cell can cost minutes, and they read a formula with no result as blank.
/// </summary>
internal sealed class XlsxWorkbook : IWorkbook
{
    private const int NodesPerPulse = 1 << 14;
    private const DateTimeStyles AsWritten = DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.AdjustToUniversal;

    private readonly WorkbookPackage _package;
    private readonly ImportJob _job;
    private readonly List<string> _sheetParts;
    private readonly List<string> _sharedText;
    private readonly CellStyles _styles;
    private readonly StringBuilder _text = new();
    private int _nodes;

    public XlsxWorkbook(Stream file, ImportJob job)
    {
        (_package, _job) = (new WorkbookPackage(file, job), job);
        string main = _package.LinksOf("").Find(link => link.Type == "officeDocument")?.Part ?? "xl/workbook.xml";
        List<XElement> book = _package.Elements(main);
        List<WorkbookPackage.Link> links = _package.LinksOf(main);
        var sheets = book.Where(element => element.Name.LocalName == "sheet")
            .Select(sheet => (Element: sheet, Link: links.Find(link => link.Id == WorkbookPackage.Attribute(sheet, "id"))
                ?? throw new InvalidDataException("a worksheet is missing from it.")))
            .ToList();
        _sheetParts = [.. sheets.Select(sheet => sheet.Link.Part)];
        Sheets = [.. sheets.Select(sheet => (
            WorkbookPackage.Attribute(sheet.Element, "name") ?? "",
            WorkbookPackage.Attribute(sheet.Element, "state") is null or "visible" && sheet.Link.Type != "chartsheet"))];
        _sharedText = PartOf("sharedStrings") is { } text ? ReadSharedText(text) : [];
        _styles = new CellStyles(
            PartOf("styles") is { } styles ? _package.Elements(styles) : [],
            book.Exists(element => WorkbookPackage.Attribute(element, "date1904") is "1" or "true"));

        string? PartOf(string type) =>
            links.Find(link => link.Type == type)?.Part ?? (_package.Has($"xl/{type}.xml") ? $"xl/{type}.xml" : null);
    }

    public IReadOnlyList<(string Name, bool IsVisible)> Sheets { get; }

    /// <summary>A row or cell that does not say where it stands follows the one before it.</summary>
    public IEnumerable<SheetCell> CellsOf(int sheet)
    {
        using XmlReader xml = _package.Open(_sheetParts[sheet], isHeld: false);
        int row = 0, column = -1;
        while (Advance(xml) && xml is not { NodeType: XmlNodeType.EndElement, LocalName: "sheetData" })
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
                (row, column) = (xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : row + 1, -1);
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
                continue;
            (int? ownRow, column) = xml.GetAttribute("r") is { Length: > 0 } reference
                ? CellReference.Parse(reference)
                : (null, column + 1);
            row = ownRow ?? row;
            if (column >= FileLimits.Columns)
                FileLimits.CheckColumns(column + 1, _job.PlaceOf(row));
            object? value = ReadCell(xml);
            if (value is not "")
                yield return new SheetCell(row, column, value);
        }
    }

    public void Dispose() => _package.Dispose();

    /// <summary>A character that XML cannot hold is written as _x000D_.</summary>
    private static string Unescape(string text) => !text.Contains("_x") ? text.Trim()
        : Regex.Replace(text, "_x([0-9A-Fa-f]{4})_", code => ((char)Convert.ToInt32(code.Groups[1].Value, 16)).ToString()).Trim();

    private bool Advance(XmlReader xml)
    {
        if (++_nodes % NodesPerPulse == 0)
            _job.Pulse();
        return xml.Read();
    }

    private List<string> ReadSharedText(string part)
    {
        var texts = new List<string>();
        using XmlReader xml = _package.Open(part, isHeld: true);
        while (Advance(xml))
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
                texts.Add(Unescape(ReadContent(xml, out _) ?? ""));
        }

        return texts;
    }

    /// <summary>The value of a cell: empty text if it is blank, and null if it is a formula with no result.</summary>
    private object? ReadCell(XmlReader xml)
    {
        string? type = xml.GetAttribute("t"), style = xml.GetAttribute("s");
        string? content = ReadContent(xml, out bool hasFormula);
        if (content is null or "")
            return hasFormula && (content is null || type != "str") ? null : "";
        return type switch
        {
            "s" => _sharedText[XmlConvert.ToInt32(content)],
            "b" => content.Trim() is "1" or "true",
            "d" when DateTime.TryParse(content, CultureInfo.InvariantCulture, AsWritten, out DateTime time) => CellStyles.Round(
                time),
            null or "n" when double.TryParse(content, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                _styles.ValueOf(number, style is null or "" ? 0 : XmlConvert.ToInt32(style)),
            _ => Unescape(content),
        };
    }

    /// <summary>
    /// The text of the value or the runs of text within an element, without hints on pronunciation. Null if it has
    /// none.
    /// </summary>
    private string? ReadContent(XmlReader xml, out bool hasFormula)
    {
        bool hasContent = false, isInContent = false, isInHint = false;
        (hasFormula, _text.Length) = (false, 0);
        if (xml.IsEmptyElement)
            return null;
        int depth = xml.Depth;
        while (Advance(xml) && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false };
                isInHint = xml.LocalName == "rPh" ? opens : isInHint;
                isInContent = opens && !isInHint && xml.LocalName is "v" or "t";
                hasContent |= xml.LocalName is "v" or "t";
                hasFormula |= xml.LocalName == "f";
            }
            else if (isInContent && xml.NodeType != XmlNodeType.Comment)
            {
                _text.Append(xml.Value);
            }
        }

        return hasContent ? _text.ToString() : null;
    }
}
