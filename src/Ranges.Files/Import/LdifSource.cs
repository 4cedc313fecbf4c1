using System.Text;

namespace Ranges.Files.Import;

/// <summary>
/// Reads the entries of an LDIF file (RFC 2849) as rows, one at a time. An attribute that is repeated is an array.
/// </summary>
internal sealed class LdifSource(ImportJob job)
{
    private static readonly UTF8Encoding s_strictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly LayoutCache _layouts = new(job, entry => Parse(entry.Split('\n')).Cells);
    private readonly List<string> _entry = [];
    private long _entryLine;
    private long _entryLength;

    public static bool Starts(string sample)
    {
        IEnumerable<string> lines = sample.Split('\n').Where(line => line.Trim().Length > 0 && line[0] is not ('#' or ' '));
        return lines.SkipWhile(line => Is(line, "version")).FirstOrDefault() is { } first
            && (Is(first, "dn") || Is(first, "search"));
    }

    public static void Read(DecodingReader text, ImportJob job)
    {
        var source = new LdifSource(job);
        var (physical, unfolded) = (new TextBuffer(), new TextBuffer());
        long start = 0;
        for (long number = 1; text.TryReadLine(physical, number); number++)
        {
            if (physical.Span is [' ', .. var rest] && unfolded.Length > 0)
            {
                unfolded.Append(rest);
                if (unfolded.Length > FileLimits.LineLength)
                    throw FileLimits.LineTooLong(job.PlaceOf(start));
                continue;
            }

            source.TakeLine(unfolded.ToString(), start);
            (unfolded.Length, start) = (0, number);
            if (!physical.Span.Trim().IsEmpty)
                unfolded.Append(physical.Span.TrimStart('\uFEFF'));
        }

        source.TakeLine(unfolded.ToString(), start);
        source.EndEntry();
    }

    private static bool Is(string line, string name) =>
        line.Length > name.Length && line[name.Length] == ':' && Characters.StartsWith(line.AsSpan(), name);

    private static string TextOf(string line) => line.Substring(line.IndexOf(':') + 1).Trim();

    /// <summary>
    /// Options, as in member;range=0-1499, are left off a name, so that all values of an attribute stand together.
    /// </summary>
    private static (List<string> Names, object?[] Cells) Parse(IEnumerable<string> lines)
    {
        var (names, values) = (new List<string>(), new List<List<string>>());
        var indexes = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (string line in lines)
        {
            string name = line.Substring(0, line.IndexOfAny([':', ';']));
            if (!indexes.TryGetValue(name, out int index))
            {
                indexes.Add(name, index = names.Count);
                names.Add(name);
                values.Add([]);
            }

            values[index].Add(ValueOf(line));
        }

        return (names, [.. values.Select(all => all.Count == 1 ? all[0] : (object)all.ToArray<object>())]);
    }

    /// <summary>
    /// Bytes that are no text, such as a GUID, stay in base64. A URL is never followed, and keeps its mark so that it
    /// reads as no value.
    /// </summary>
    private static string ValueOf(string line)
    {
        string value = line.Substring(line.IndexOf(':') + 1);
        if (value is not [':', ..])
            return value.Trim();
        try
        {
            string text = s_strictUtf8.GetString(Convert.FromBase64String(value.Substring(1)));
            return text.Contains('\0') ? value.Substring(1).Trim() : text;
        }
        catch (DecoderFallbackException)
        {
            return value.Substring(1).Trim();
        }
    }

    private static bool IsAttribute(string line) => line.IndexOf(':') is > 0 and int colon && char.IsLetterOrDigit(line[0])
        && line.Take(colon).All(c => char.IsLetterOrDigit(c) || c is '-' or '.' or ';' or '=' or '*' or '_');

    /// <summary>Takes an unfolded line. An empty one ends an entry.</summary>
    private void TakeLine(string line, long number)
    {
        if (line.Length == 0 || Is(line, "dn"))
            EndEntry();
        if (line.Length == 0 || line[0] == '#')
            return;
        if (!IsAttribute(line))
        {
            throw job.Invalid(
                $"{Quote.Of(line)} is no line of LDIF.",
                "Each line is 'name: value'. For other text, use -Format or -Parser.",
                number);
        }

        if (Is(line, "changetype") && !Characters.Is(TextOf(line).AsSpan(), "add")
            && !Characters.Is(TextOf(line).AsSpan(), "ntdsSchemaAdd"))
        {
            throw job.Invalid(
                $"{Quote.Of(line)} changes an entry, so the file does not show what is in use.",
                "Export the entries themselves.",
                number);
        }

        if (_entry.Count == 0 && !Is(line, "dn"))
        {
            TakeLooseLine(line, number);
            return;
        }

        (_entryLine, _entryLength) = _entry.Count == 0 ? (number, line.Length) : (_entryLine, _entryLength + line.Length);
        if (_entryLength > FileLimits.LineLength)
            throw FileLimits.LineTooLong(job.PlaceOf(_entryLine));
        _entry.Add(line);
    }

    /// <summary>Outside the entries stand only the version, and what ldapsearch says of the search.</summary>
    private void TakeLooseLine(string line, long number)
    {
        if (Is(line, "result") && TextOf(line) is not (['0'] or ['0', ' ', ..]))
        {
            throw job.Invalid(
                $"the search ended with {Quote.Of(TextOf(line))}, so entries may be missing.",
                "Export it again, in pages if it is large.",
                number);
        }

        string[] known = ["version", "search", "result", "ref", "control", "pagedresults", "text", "matchedDN"];
        if (!Array.Exists(known, name => Is(line, name)))
        {
            throw job.Invalid(
                $"{Quote.Of(line)} stands in no entry.",
                "Each entry starts with its dn, and has no blank line in it.",
                number);
        }
    }

    private void EndEntry()
    {
        if (_entry.Count == 0)
            return;
        (List<string> Names, object?[] Cells) entry;
        try
        {
            entry = Parse(_entry);
        }
        catch (FormatException error)
        {
            throw job.Invalid(
                "a value after '::' in this entry is not base64.",
                "The file may have been cut short. Export it again.",
                _entryLine,
                error);
        }

        FileLimits.CheckColumns(entry.Names.Count, job.PlaceOf(_entryLine));
        job.Read(
            new CellRow(_layouts.For(entry.Names), entry.Cells, string.Join("\n", _entry), _entryLine) { MayLackColumns = true });
        _entry.Clear();
    }
}
