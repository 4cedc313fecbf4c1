using System.IO.Compression;
using System.IO.Hashing;
using System.Xml;
using System.Xml.Linq;
using Ranges.Files.Compatibility;

namespace Ranges.Files.Import.Workbooks;

/// <summary>The zip file of an xlsx workbook: its parts, each checked before it is read, and the links between them.</summary>
internal sealed class WorkbookPackage : IDisposable
{
    private readonly ZipArchive _zip;
    private readonly ImportJob _job;
    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<ZipArchiveEntry> _verified = [];

    public WorkbookPackage(Stream file, ImportJob job)
    {
        (_zip, _job) = (new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true), job);
        foreach (ZipArchiveEntry part in _zip.Entries)
            _parts[Resolve("", part.FullName)] = part;
    }

    public static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    public bool Has(string part) => _parts.ContainsKey(part);

    /// <summary>The parts that a part refers to. The package itself is the part with an empty name.</summary>
    public List<Link> LinksOf(string part)
    {
        string folder = part.Substring(0, part.LastIndexOf('/') + 1);
        string links = $"{folder}_rels/{part.Substring(folder.Length)}.rels";
        return !Has(links) ? [] :
        [
            .. Elements(links).Where(element => element.Name.LocalName == "Relationship").Select(link => new Link(
                Attribute(link, "Id"),
                (Attribute(link, "Type") ?? "").Split('/').Last(),
                Resolve(folder, Attribute(link, "Target") ?? ""))),
        ];
    }

    public List<XElement> Elements(string part)
    {
        using XmlReader xml = Open(part, isHeld: true);
        return [.. XDocument.Load(xml).Descendants()];
    }

    /// <param name="part">Its name in the package.</param>
    /// <param name="isHeld">Whether its content will be held in memory, as that of a worksheet is not.</param>
    public XmlReader Open(string part, bool isHeld)
    {
        if (!_parts.TryGetValue(part, out ZipArchiveEntry? entry))
        {
            throw _job.Invalid(
                $"it is a zip file, but no xlsx workbook: it lacks {Quote.Of(part)}.",
                "Unpack it, or save it as .xlsx or CSV.");
        }

        if (isHeld && entry.Length > FileLimits.WorkbookPart)
        {
            throw new RangeException(
                ErrorId.LimitExceeded,
                $"{_job.Name}: {Quote.Of(part)} unpacks to more than {Quote.Count(FileLimits.WorkbookPart)} bytes.",
                "Save the worksheet as CSV.");
        }

        if (_verified.Add(entry))
            Verify(entry);
        return XmlReader.Create(
            entry.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });
    }

    public void Dispose() => _zip.Dispose();

    /// <summary>The one spelling of a part's name, which a link may give from its own folder or from the top.</summary>
    private static string Resolve(string folder, string target)
    {
        target = Uri.UnescapeDataString(target).Replace('\\', '/');
        var steps = new List<string>();
        foreach (string step in (target is ['/', ..] ? target : folder + target).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "."))
                steps.Add(step);
        }

        return string.Join("/", steps);
    }

    /// <summary>.NET writes the checksums of a zip file, but does not check them.</summary>
    private void Verify(ZipArchiveEntry part)
    {
        using Stream content = part.Open();
        byte[] block = new byte[1 << 16];
        var checksum = new Crc32();
        long length = 0;
        int count;
        do
        {
            count = content.Read(block, 0, block.Length);
            checksum.Append(block.AsSpan(0, count));
            length += count;
            _job.Pulse();
        }
        while (count > 0 && length <= part.Length);

        if (length != part.Length || (FileRuntime.ChecksumOf(part) is { } stated && stated != checksum.GetCurrentHashAsUInt32()))
            throw new InvalidDataException($"{Quote.Of(part.FullName)} in it is damaged.");
    }

    /// <summary>A reference to a part. Its type is the last word of the address that names it, such as "worksheet".</summary>
    internal sealed record Link(string? Id, string Type, string Part);
}
