namespace Ranges.Kinds;

/// <summary>Walks over the items of list text. White space parts items unless a range separator stands beside it.</summary>
internal ref struct ListScanner(RangeKind kind, ReadOnlySpan<char> text, bool spacePartsItems, TextOptions options)
{
    private readonly ReadOnlySpan<char> _text = text;
    private int _end;

    /// <summary>Where the current item starts.</summary>
    public int Start { get; private set; }

    public readonly ReadOnlySpan<char> Current => _text.Slice(Start, _end - Start);

    public bool MoveNext()
    {
        Start = _end;
        while (Start < _text.Length && Characters.IsItemSeparator(_text[Start]))
            Start++;
        if (Start == _text.Length)
            return false;

        for (int word = Start; ;)
        {
            _end = EndOfWord(word);
            int next = _end;
            while (next < _text.Length && char.IsWhiteSpace(_text[next]) && _text[next] is not ('\n' or '\r'))
                next++;
            if (next == _text.Length || Characters.IsItemSeparator(_text[next]) || (spacePartsItems && !AreJoined(word, next)))
                return true;
            word = next;
        }
    }

    private readonly int EndOfWord(int at)
    {
        // The parameters of a tel: address follow semicolons, and a label's brackets hold commas.
        bool isTel = _text[at] is 't' or 'T' && Characters.StartsWith(_text.Slice(at), "tel:");
        for (bool inBrackets = false; at < _text.Length; at++)
        {
            char c = _text[at];
            inBrackets = c == '[' || (inBrackets && c != ']');
            if (!inBrackets && Characters.IsItemSeparator(c)
                && !(isTel && c == ';' && PhoneText.StartsParameter(_text.Slice(at + 1))))
            {
                break;
            }
        }

        return at;
    }

    private readonly bool AreJoined(int word, int next)
    {
        ReadOnlySpan<char> left = _text.Slice(word, _end - word), right = _text.Slice(next, EndOfWord(next) - next);
        if (options.RangeSeparator is { } custom)
        {
            int leftLength = left.Length;
            return custom.Match(right.ToString()) is { Success: true, Index: 0 }
                || custom.Matches(left.ToString()).Cast<System.Text.RegularExpressions.Match>().Any(
                    match => match.Index + match.Length == leftLength);
        }

        return Characters.Is(left, "to") || Characters.Is(right, "to")
            || (right[0] is not ('t' or 'T') && ItemParser.SeparatorLength(kind, right, 0) > 0)
            || ItemParser.SeparatorLength(kind, left, left.Length - 1) > 0 || left.EndsWith("..".AsSpan());
    }
}
