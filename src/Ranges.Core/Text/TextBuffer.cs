using System.Runtime.CompilerServices;

namespace Ranges.Text;

/// <summary>Text under construction, in one array, so that writing a row allocates nothing.</summary>
internal sealed class TextBuffer(int capacity = 48)
{
    private char[] _chars = new char[capacity];

    /// <summary>May be lowered to drop text, or raised over what was written into <see cref="Reserve"/>.</summary>
    public int Length { get; set; }

    public char[] Array => _chars;

    public ReadOnlySpan<char> Span => new(_chars, 0, Length);

    [MethodImpl(Runtime.Inline)]
    public Span<char> Reserve(int count)
    {
        if (Length + count > _chars.Length)
            Grow(count);
        return new Span<char>(_chars, Length, count);
    }

    [MethodImpl(Runtime.Inline)]
    public void Append(char c)
    {
        if (Length == _chars.Length)
            Grow(1);
        _chars[Length++] = c;
    }

    [MethodImpl(Runtime.Inline)]
    public void Append(ReadOnlySpan<char> text)
    {
        text.CopyTo(Reserve(text.Length));
        Length += text.Length;
    }

    [MethodImpl(Runtime.Inline)]
    public void Append(string text) => Append(text.AsSpan());

    [MethodImpl(Runtime.Inline)]
    public void Append(long number)
    {
        if (number < 0)
            Append('-');
        int written = Digits.Write(number < 0 ? unchecked((ulong)-number) : (ulong)number, Reserve(Digits.Room));
        Length += written;
    }

    public void AppendPadded(ulong number, int width)
    {
        Span<char> digits = stackalloc char[Digits.Room];
        int count = Digits.Write(number, digits);
        for (int padding = count; padding < width; padding++)
            Append('0');
        Append(digits.Slice(0, count));
    }

    public override string ToString() => new(_chars, 0, Length);

    private void Grow(int more) => System.Array.Resize(ref _chars, Math.Max(Length + more, _chars.Length * 2));
}
