namespace Ranges.Kinds.Labels;

/// <summary>Phone numbers as directories hold them: tel:+14255550100;ext=11 or +1 (425) 555-0100 x12.</summary>
internal static class PhoneText
{
    /// <summary>Whether a parameter of a tel: address, such as ext=11, starts here.</summary>
    public static bool StartsParameter(ReadOnlySpan<char> text)
    {
        int at = 0;
        while (at < text.Length && (char.IsLetter(text[at]) || text[at] == '-'))
            at++;
        return at > 0 && at < text.Length && text[at] == '=';
    }

    /// <summary>
    /// The items of a list of international numbers and their ranges, if any is written with spaces; else null.
    /// </summary>
    public static string[]? SplitList(ReadOnlySpan<char> text)
    {
        if (text.TrimStart() is not ['+', ..] || text.IndexOfAny(' ', '\u00A0') < 0)
            return null;
        string[] items =
            [.. text.ToString().Split(',', ';', '\n', '\r').Select(item => item.Trim()).Where(item => item.Length > 0)];
        return items.Any(IsSpacedPhone) && items.All(item => IsSpacedPhone(item) || (item[0] == '+' && !item.Any(char.IsWhiteSpace))) ? items : null;

        static bool IsSpacedPhone(string item) =>
            item.Any(char.IsWhiteSpace) && (Normalize(item.AsSpan()) is not null || PhoneRange.Find(item.AsSpan()) is not null);
    }

    /// <summary>The bare E.164 number, or null if the text is no decorated phone number.</summary>
    public static string? Normalize(ReadOnlySpan<char> text)
    {
        bool isTel = Characters.StartsWith(text, "tel:");
        if (isTel)
        {
            int end = text.IndexOf(';') is >= 0 and int semicolon ? semicolon : text.Length;
            if (end < text.Length
                && text.Slice(end + 1).ToString().Split(';')
                    .Any(part => !StartsParameter(part.AsSpan()) || part.Any(Characters.IsItemSeparator)))
            {
                return null;
            }
            text = text.Slice(4, end - 4);
        }

        if (text.Length is < 2 or > 40 || text[0] != '+' || text.IndexOf("..".AsSpan()) >= 0)
            return null;

        // "(0)" is a trunk prefix that is not dialled from abroad, and a long number before a dash starts a range.
        string rest = WithoutExtension(text.Slice(1)).ToString().Replace("(0)", " ");
        int leading = Characters.CountDigits(rest.AsSpan());
        if ((leading > 6 && leading < rest.Length)
            || !rest.All(c => Characters.IsDigit(c) || c is ' ' or '\u00A0' or '-' or '.' or '(' or ')'))
        {
            return null;
        }

        string number = "+" + string.Concat(rest.Where(Characters.IsDigit));
        return number.Length is > 7 and <= 16 && (isTel || number.Length < text.Length) ? number : null;
    }

    /// <summary>Only after a space: with none, the text is a name that must read back as it is.</summary>
    private static ReadOnlySpan<char> WithoutExtension(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> marked = text.TrimEnd("0123456789".AsSpan()).TrimEnd(". ".AsSpan());
        int space = marked.LastIndexOf(' ');
        ReadOnlySpan<char> mark = marked.Slice(space + 1);
        return space > 0 && (Characters.Is(mark, "x") || Characters.Is(mark, "ext")) ? marked.Slice(0, space).TrimEnd() : text;
    }
}
