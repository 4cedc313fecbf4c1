using System.Xml;

namespace Ranges.Reading.Trees;

/// <summary>
/// An XML node as its own attributes, elements and text, by their local names. Elements of one name are an array.
/// </summary>
internal static class XmlTree
{
    /// <summary>The name of an element's own text, as in PowerShell.</summary>
    public const string TextName = "#text";

    public static IReadOnlyList<string> NamesOf(XmlNode node) =>
        [.. PartsOf(node).Select(NameOf).Distinct(StringComparer.OrdinalIgnoreCase)];

    public static bool TryGet(XmlNode node, string name, out object? part)
    {
        List<object?>? several = null;
        bool found = false;
        part = null;
        foreach (XmlNode one in PartsOf(node))
        {
            if (!Column.AreAlike(NameOf(one), name))
                continue;
            if (found)
                (several ??= [part]).Add(ValueOf(one));
            else
                (part, found) = (ValueOf(one), true);
        }

        part = several is null ? part : name == TextName ? string.Concat(several) : several.ToArray();
        return found;
    }

    private static string NameOf(XmlNode part) => part is XmlElement or XmlAttribute ? part.LocalName : TextName;

    /// <summary>An element with nothing but text is that text.</summary>
    private static object ValueOf(XmlNode part) =>
        part is XmlElement && PartsOf(part).Any(inner => inner is XmlElement or XmlAttribute) ? part : part.InnerText;

    private static IEnumerable<XmlNode> PartsOf(XmlNode node)
    {
        if (node is XmlElement { HasAttributes: true })
        {
            // Those of xmlns and xsi describe the document, and not what it says.
            foreach (XmlAttribute attribute in node.Attributes!)
            {
                if (attribute.NamespaceURI is not ("http://www.w3.org/2000/xmlns/" or "http://www.w3.org/2001/XMLSchema-instance"))
                    yield return attribute;
            }
        }

        for (XmlNode? child = node.FirstChild; child is not null; child = child.NextSibling)
        {
            if (child is XmlElement or XmlText or XmlCDataSection)
                yield return child;
        }
    }
}
