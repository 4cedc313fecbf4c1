using System.Xml;
using Ranges.Reading.Trees;

namespace Ranges.Files.Import;

/// <summary>
/// Reads an XML document, whose rows are its root or the like elements in it. A DTD is passed over, and nothing outside
/// is opened.
/// </summary>
internal static class XmlSource
{
    private const int MostDepth = 256;

    /// <summary>
    /// Whether text starts with a declaration or with a tag, and not with a name in angle brackets above a table.
    /// </summary>
    public static bool Starts(ReadOnlySpan<char> text) => text is ['<', var second, ..]
        && (second is '?' or '!' || (char.IsLetter(second) && (text.IndexOf("</".AsSpan()) > 0 || text.IndexOf("/>".AsSpan()) > 0)));

    public static void Read(DecodingReader text, ImportJob job)
    {
        RefuseOtherMarkup(text.Sample, job);
        XmlDocument document = Load(text, job);
        List<XmlNode> rows = RowsOf(document, job.Reader.Choice);
        bool isRoot = rows is [XmlDocument] or [{ ParentNode: XmlDocument }];
        job.Tell(isRoot ? "paths start at the root." : $"rows are the elements {Quote.Of(rows[0].LocalName)}.");
        for (int i = 0; i < rows.Count; i++)
        {
            int number = i + 1;
            string Place() => rows.Count == 1 ? job.Name : job.PlaceOf(number);
            bool isValue = XmlTree.NamesOf(rows[i]) is [XmlTree.TextName] && !job.Reader.Choice.NamesRange;
            job.Read(new BranchRow(isValue ? new Dictionary<string, object?> { ["Range"] = rows[i].InnerText } : rows[i], Place) { IsDocument = isRoot });
        }
    }

    private static void RefuseOtherMarkup(string sample, ImportJob job)
    {
        string start = sample.Substring(0, Math.Min(sample.Length, 1_000));
        if (start.Contains("<Objs ") && start.Contains("schemas.microsoft.com/powershell/"))
            throw job.Invalid("it holds serialised PowerShell objects.", "Read it with Import-Clixml, and pipe the objects in.");
        if (job.Options.Format != FileFormat.Xml && (Has("<!doctype html") || Has("<html")))
            throw job.Invalid("it is a web page.", "Save its table as CSV, or pick the ranges out of its lines with -Parser.");

        bool Has(string tag) => start.AsSpan().Contains(tag.AsSpan(), StringComparison.OrdinalIgnoreCase);
    }

    private static XmlDocument Load(DecodingReader text, ImportJob job)
    {
        text.Skip(text.Sample.Length - text.Sample.TrimStart().Length);
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreComments = true, CheckCharacters = false };
        var document = new XmlDocument { XmlResolver = null };
        try
        {
            using var reader = XmlReader.Create(new WatchedReader(text, job), settings);
            document.Load(reader);
        }
        catch (XmlException error)
        {
            throw job.Invalid(
                $"it is not well-formed XML: {Quote.Printable(error.Message)}",
                "It may have been cut short. If it is no XML, name its format with -Format, or use -Parser.",
                inner: error);
        }

        RefuseDepth(document, job);
        return document;
    }

    /// <summary>Whatever prints or copies a node recurses through it.</summary>
    private static void RefuseDepth(XmlDocument document, ImportJob job)
    {
        XmlNode node = document;
        for (int depth = 0; depth <= MostDepth;)
        {
            if (node.FirstChild is { } child)
            {
                (node, depth) = (child, depth + 1);
                continue;
            }

            for (; node.NextSibling is null; depth--)
            {
                if (node.ParentNode is not { } parent)
                    return;
                node = parent;
            }

            node = node.NextSibling;
        }

        throw new RangeException(
            ErrorId.LimitExceeded,
            $"{job.Name}: the XML is nested more than {MostDepth} deep.",
            "Check that it is the right file.");
    }

    /// <summary>
    /// A path may start at the root or with its name. Failing that, a root that only wraps like elements stands for
    /// those.
    /// </summary>
    private static List<XmlNode> RowsOf(XmlDocument document, ColumnChoice choice)
    {
        XmlElement root = document.DocumentElement!;
        if (ColumnFinder.Reaches(XmlTree.NamesOf(root), choice))
            return [root];
        if (choice.NamesRange && ColumnFinder.Reaches([root.LocalName], choice))
            return [document];
        List<XmlNode> children = [.. root.ChildNodes.OfType<XmlElement>()];
        bool isWrapper = children.Count > 0 && children.TrueForAll(child => child.LocalName == children[0].LocalName)
            && (children.Count > 1 || ColumnFinder.Reaches(XmlTree.NamesOf(children[0]), choice));
        return isWrapper ? children : [root];
    }

    /// <summary>Keeps the load within its limit, and lets it be stopped.</summary>
    private sealed class WatchedReader(TextReader text, ImportJob job) : TextReader
    {
        private long _count;

        public override int Read(char[] buffer, int index, int count)
        {
            job.Pulse();
            int read = text.Read(buffer, index, count);
            _count += read;
            return _count <= FileLimits.DocumentLength ? read : throw FileLimits.DocumentTooLong(job.Name);
        }
    }
}
