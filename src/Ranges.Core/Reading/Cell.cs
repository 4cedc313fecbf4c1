using System.Runtime.CompilerServices;

namespace Ranges.Reading;

/// <summary>The content of one cell: trimmed text that may lie in a reader's buffer, or some other value.</summary>
internal readonly ref struct Cell
{
    public readonly ReadOnlySpan<char> Text;
    public readonly object? Native;

    [MethodImpl(Runtime.Inline)]
    public Cell(ReadOnlySpan<char> text) => Text = Characters.Trim(text);

    [MethodImpl(Runtime.Inline)]
    public Cell(object? unwrapped)
    {
        if (unwrapped is string text)
            Text = Characters.Trim(text.AsSpan());
        else if (unwrapped is not DBNull)
            Native = unwrapped;
    }

    public bool IsBlank => Text.IsEmpty && Native is null;

    public object? ToObject() => Native ?? (Text.IsEmpty ? null : Text.ToString());

    public override string ToString() => Native switch
    {
        null => Text.ToString(),
        System.Collections.IDictionary pairs => $"{{{string.Join(", ", pairs.Keys.Cast<object>())}}}",
        System.Xml.XmlNode node => $"<{node.LocalName}>",
        object[] items => string.Join(",", items.Take(100).Select(item => new Cell(item).ToString())),
        _ => Quote.Invariant(Native),
    };
}
