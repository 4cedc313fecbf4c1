namespace Ranges.Kinds;

/// <summary>Tells names from the other text that files hold: markup, settings, paths, URLs and prose.</summary>
internal static class ForeignText
{
    public const string Advice =
        "Take the values out of such text with -Parser. If the text itself is the name, use -Kind Label.";

    private static readonly char[] s_slashes = ['/', '\\'];

    /// <summary>Words that tie a sentence together, and that no one names a host.</summary>
    private static readonly HashSet<string> s_ties = new(
        "the and or not of in on at by for from with is are was were has have this that see und oder der die ist".Split(' '),
        StringComparer.OrdinalIgnoreCase);

    /// <summary>What one item is, with its article, if it is plainly no name; else null.</summary>
    public static string? Describe(ReadOnlySpan<char> item)
    {
        item = item.Slice(0, Math.Min(item.Length, Limits.ItemLength));
        bool hasSlash = false;
        for (int at = 0; at < item.Length; at++)
        {
            switch (item[at])
            {
                case '<' or '>' or '"' or '`' or '|' or '{' or '}':
                case '\'' when at == 0 || at == item.Length - 1:
                case '(' or ')' when !EnclosesDigits(item, at):
                    return "markup";
                case ':' when item.Slice(at + 1) is ['/', '/', ..]:
                case '?' when item.IndexOf('=') > at:
                    return "a URL";
                case ':' when item.Slice(at + 1) is ['\\' or '/', ..]:
                    return "a path";
                case '=':
                case ':' when at == 0 || !IsNumberPart(item[at - 1]) || at == item.Length - 1 || !IsNumberPart(item[at + 1]):
                    return "a setting";
                case '?':
                    return "prose";
                case '/' or '\\' when item.Slice(0, at).LastIndexOf('[') <= item.Slice(0, at).LastIndexOf(']'):
                    hasSlash = true;
                    break;
            }
        }

        return hasSlash && IsPath(item.ToString()) ? "a path" : null;
    }

    /// <summary>
    /// Finds a stretch between commas or line ends whose words are mostly no names, or are tied as in a sentence. In a
    /// file, a word and a name, as in "Host web01", are a setting too.
    /// </summary>
    public static string? FindProse(ReadOnlySpan<char> text, bool isArgument)
    {
        if (text.IndexOfAny(' ', '\t') < 0)
            return null;
        foreach (string stretch in text.ToString().Split(',', ';', '\n', '\r'))
        {
            string[] words = [.. stretch.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Where(IsNoSeparator)];
            int plain = words.Count(IsPlainWord), names = words.Count(word => !IsPlainWord(word) && char.IsLetter(word[0]));
            bool isSetting = !isArgument && plain > 0 && plain == names && IsPlainWord(words[0]);
            if (words.Length > 1 && (plain > names || isSetting || words.Any(s_ties.Contains)))
                return stretch.Trim();
        }

        return null;
    }

    private static bool IsNoSeparator(string word) => !Characters.Is(word.AsSpan(), "to");

    private static bool IsPlainWord(string word) => char.IsLetter(word[0]) && !word.Any(Characters.IsDigit);

    private static bool IsNumberPart(char c) => Characters.IsDigit(c) || c is '[' or ']';

    private static bool EnclosesDigits(ReadOnlySpan<char> item, int at) => item[at] == '('
        ? item.Slice(at + 1) is [not ')', ..] rest && rest.TrimStart("0123456789[]-,".AsSpan()) is [')', ..]
        : item.Slice(0, at).TrimEnd("0123456789[]-,".AsSpan()) is [.., '('];

    /// <summary>
    /// Gi1/0/1, inv/a001 and CORP\user01 are names. A path has a root, several folders, a host or an extension.
    /// </summary>
    private static bool IsPath(string item)
    {
        string[] parts = item.Split(s_slashes);
        if (parts.Any(part => part is "" or "." or ".." or "~") || HasExtension(parts[0])
            || HasExtension(parts[parts.Length - 1]))
        {
            return true;
        }

        return parts.Length > 2
            && (!item.Contains("/") || parts.SkipWhile(part => !IsPlainWord(part)).Skip(1).Any(part => char.IsLetter(part[0])));
    }

    private static bool HasExtension(string part) =>
        part.LastIndexOf('.') is > 0 and int dot && part.Length - dot is > 1 and <= 5 && part.Skip(dot + 1).All(char.IsLetter);
}
