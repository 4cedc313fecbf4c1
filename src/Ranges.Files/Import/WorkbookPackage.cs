using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Ranges.Files.Compatibility;

namespace Ranges.Files.Import;

/// <summary>What the xlsx library does not tell about a workbook: whether it is whole, its date system, and formulas with no result.</summary>
internal sealed class WorkbookPackage : IDisposable
{
    private readonly ZipArchive _zip;
    private readonly ImportJob _job;
    private readonly Dictionary<string, string?> _parts = [];

    public WorkbookPackage(Stream file, ImportJob job)
    {
        (_zip, _job) = (new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true), job);
        foreach (ZipArchiveEntry part in _zip.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
            Verify(part);

        List<XElement> book = Elements("xl/workbook.xml"), links = Elements("xl/_rels/workbook.xml.rels");
        CountsFrom1904 = book.Exists(element => ValueOf(element, "date1904") is "1" or "true");
        foreach (XElement sheet in book.Where(element => element.Name.LocalName == "sheet"))
        {
            string name = ValueOf(sheet, "name") ?? "";
            string? target = links.Where(link => ValueOf(link, "Id") == ValueOf(sheet, "id")).Select(link => ValueOf(link, "Target")).FirstOrDefault();
            _parts[name] = target is ['/', ..] ? target.Substring(1) : "xl/" + target;
            Sheets.Add(name);
            if (ValueOf(sheet, "state") is null or "visible" && target?.Contains("chartsheets/") != true)
                VisibleSheets.Add(name);
        }
    }

    public List<string> Sheets { get; } = [];

    /// <summary>Those that a user sees as sheets of cells.</summary>
    public List<string> VisibleSheets { get; } = [];

    /// <summary>Whether day 0 is in 1904, as in workbooks from older Macs, and not in 1900.</summary>
    public bool CountsFrom1904 { get; }

    /// <summary>The first cell with a formula that was never calculated, as scripts write them. The library reads it as blank.</summary>
    public string? FindUncalculated(string sheet)
    {
        using XmlReader xml = Open(_parts[sheet]!);
        string? cell = null;
        bool lacksResult = false, mayBeEmpty = false;
        for (int count = 1; xml.Read(); count++)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
                (cell, mayBeEmpty) = (xml.GetAttribute("r") ?? "", xml.GetAttribute("t") == "str");
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
                lacksResult = cell is not null;
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "v" })
                lacksResult &= !mayBeEmpty && (xml.IsEmptyElement || (xml.Read() && xml.NodeType != XmlNodeType.Text));
            else if (xml is { NodeType: XmlNodeType.EndElement, LocalName: "c" } && lacksResult)
                return cell;
            if ((count & 0xFFFF) == 0)
                _job.Pulse();
        }

        return null;
    }

    public void Dispose() => _zip.Dispose();

    private static string? ValueOf(XElement element, string name) => element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private XmlReader Open(string part) => XmlReader.Create(
        (_zip.GetEntry(part)
            ?? throw _job.Invalid(
                $"it is a zip file, but no xlsx workbook: it lacks {Quote.Of(part)}.", "Unpack it, or save it as .xlsx or CSV."))
            .Open(),
        new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });

    private List<XElement> Elements(string part)
    {
        using XmlReader xml = Open(part);
        return [.. XDocument.Load(xml).Descendants()];
    }

    private void Verify(ZipArchiveEntry part)
    {
        // Worksheets stream; the library holds the shared text and the styles in memory.
        if (part.Length > FileLimits.WorkbookPart && !part.FullName.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase))
        {
            throw new RangeException(
                ErrorId.LimitExceeded,
                $"{_job.Name}: {Quote.Of(part.FullName)} unpacks to more than {Quote.Count(FileLimits.WorkbookPart)} bytes.",
                "Save the worksheet as CSV.");
        }

        using Stream content = part.Open();
        byte[] block = new byte[1 << 16];
        uint checksum = 0;
        long length = 0;
        for (int count; length <= part.Length && (count = content.Read(block, 0, block.Length)) > 0; length += count)
        {
            checksum = Crc32.Append(checksum, block.AsSpan(0, count));
            _job.Pulse();
        }

        if (length != part.Length || (FileRuntime.ChecksumOf(part) ?? checksum) != checksum)
            throw new InvalidDataException($"{Quote.Of(part.FullName)} in it is damaged.");
    }
}
