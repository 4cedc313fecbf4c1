namespace Ranges.Kinds;

/// <summary>
/// A second try at text that could not be read: with full-width characters as their plain forms, and without remarks in
/// brackets. The new text is as long as the old, so positions in errors hold for both.
/// </summary>
internal static class Respelling
{
    private const int FullWidthOffset = '０' - '0';

    /// <summary>The plainer text, or null if there is none or the fault is not one of spelling.</summary>
    public static string? Of(RangeKind kind, ReadOnlySpan<char> text, ParseState state)
    {
        if (state.Fault is not (null or { Id: ErrorId.InvalidRange }) || kind is ListKind or ScriptKind || !MayChange(text))
            return null;
        char[] plain = text.ToArray();
        for (int at = 0; at < plain.Length; at++)
            plain[at] = Narrow(plain[at]);
        BlankRemarks(kind, plain, state);
        return text.SequenceEqual(plain) ? null : new string(plain);
    }

    private static bool MayChange(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (c is '(' or '[' or >= '、')
                return true;
        }

        return false;
    }

    private static char Narrow(char c) => c switch
    {
        '～' or '〜' => '-',
        '、' => ',',
        >= '！' and <= '｝' => (char)(c - FullWidthOffset),
        _ => c,
    };

    /// <summary>A remark follows a value, holds a letter and ends its item. A label's square brackets hold its numbers.</summary>
    private static void BlankRemarks(RangeKind kind, Span<char> text, ParseState state)
    {
        int open = -1, depth = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (open < 0 && (text[at] == '(' || (text[at] == '[' && kind is not LabelKind)))
                open = at;
            if (open < 0)
                continue;
            depth += text[at] == text[open] ? 1 : text[at] == (text[open] == '(' ? ')' : ']') ? -1 : 0;
            if (depth > 0)
                continue;
            Span<char> remark = text.Slice(open, at + 1 - open);
            bool endsItem = at + 1 == text.Length || Characters.IsItemSeparator(text[at + 1]);
            if (endsItem && EndsInValue(text.Slice(0, open)) && remark.ToString().Any(char.IsLetter))
            {
                WarnOfValues(kind, remark.ToString(), state);
                remark.Fill(' ');
            }

            open = -1;
        }
    }

    private static bool EndsInValue(ReadOnlySpan<char> text) =>
        text.TrimEnd(" \t\u00A0\u3000".AsSpan()) is [.., var last] && (char.IsLetterOrDigit(last) || last is ']' or '*' or ':');

    /// <summary>"80 (and 8080)" holds a second value that would look free.</summary>
    private static void WarnOfValues(RangeKind kind, string remark, ParseState state)
    {
        string[] words = remark.Split([' ', ',', ';', '(', ')', '[', ']', '=', '+', '&'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Any(word => Characters.IsDigit(word[0]) || (kind is LabelKind && word.Any(Characters.IsDigit))))
        {
            state.WarnOnce(
                "Remark",
                $"The remark {Quote.Of(remark)} was left out. If it names a value that counts, put that in the list.");
        }
    }
}
