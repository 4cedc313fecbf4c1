using System.Runtime.CompilerServices;

namespace Ranges.Files.Import;

/// <summary>
/// The columns that rows of one file share, and the form in which such a row waits while its range is sorted: its
/// number, its line and, unless they can be had again from the line, its cells.
/// </summary>
internal sealed class RowLayout(ImportJob job, IReadOnlyList<string> names) : IRowUnpacker
{
    private const int Prefix = 5;

    public ImportJob Job => job;

    public IReadOnlyList<string> Names => names;

    public ColumnChoice? Implied { get; init; }

    /// <summary>If set, a line with no quote in it is its cells with this between them.</summary>
    public char? Delimiter { get; init; }

    /// <summary>If set, makes the cells again from the line.</summary>
    public Func<string, object?[]>? Resplit { get; init; }

    /// <summary>The line of a packed row, if it needs only to be cut at the delimiter.</summary>
    [MethodImpl(Runtime.Inline)]
    public bool TryGetPlainLine(ReadOnlySpan<char> packed, out ReadOnlySpan<char> line)
    {
        line = packed.Slice(Prefix);
        return Delimiter is not null && LengthAt(packed, 3) == line.Length;
    }

    [MethodImpl(Runtime.Inline)]
    public static void PackLine(long number, ReadOnlySpan<char> line, TextBuffer into)
    {
        Span<char> prefix = into.Reserve(3);
        (prefix[0], prefix[1], prefix[2]) = ((char)number, (char)(number >> 16), (char)(number >> 32));
        into.Length += 3;
        PackText(line, into);
    }

    public static void PackCell(object? cell, TextBuffer into)
    {
        into.Append(cell switch { null => '0', long => 'l', int => 'i', double => 'd', bool => 'b', DateTime => 'D', TimeSpan => 'T', _ => 's' });
        PackText(cell switch
        {
            double number => Quote.Invariant(BitConverter.DoubleToInt64Bits(number)),
            DateTime time => Quote.Invariant(time.Ticks),
            TimeSpan time => Quote.Invariant(time.Ticks),
            _ => Quote.Invariant(cell),
        }, into);
    }

    public object Unpack(ReadOnlySpan<char> packed)
    {
        long number = packed[0] | ((long)packed[1] << 16) | ((long)packed[2] << 32);
        ReadOnlySpan<char> rest = packed.Slice(3);
        string line = TakeText(ref rest);
        if (rest.IsEmpty)
            return Create(Resplit?.Invoke(line) ?? (Delimiter is { } delimiter ? [.. line.Split(delimiter).Select(Tidy)] : []), line, number);

        var cells = new List<object?>();
        while (!rest.IsEmpty)
        {
            char type = rest[0];
            rest = rest.Slice(1);
            string text = TakeText(ref rest);
            long bits = type is 'l' or 'i' or 'd' or 'D' or 'T' ? long.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : 0;
            cells.Add(type switch
            {
                '0' => null,
                'l' => bits,
                'i' => (int)bits,
                'd' => BitConverter.Int64BitsToDouble(bits),
                'b' => bool.Parse(text),
                'D' => new DateTime(bits),
                'T' => new TimeSpan(bits),
                _ => (object)text,
            });
        }

        return Create([.. cells], line, number);
    }

    public FileRow Create(object?[] cells, string line, long number)
    {
        if (cells.Length != names.Count)
            Array.Resize(ref cells, names.Count);
        return new FileRow(names, cells, line, job.Name, number);
    }

    private static string Tidy(string cell) => SpreadsheetText.Unprotect(cell.AsSpan().Trim()).ToString();

    private static int LengthAt(ReadOnlySpan<char> packed, int at) => packed[at] | (packed[at + 1] << 16);

    private static void PackText(string text, TextBuffer into) => PackText(text.AsSpan(), into);

    [MethodImpl(Runtime.Inline)]
    private static void PackText(ReadOnlySpan<char> text, TextBuffer into)
    {
        into.Append((char)text.Length);
        into.Append((char)(text.Length >> 16));
        into.Append(text);
    }

    private static string TakeText(ref ReadOnlySpan<char> packed)
    {
        string text = packed.Slice(2, LengthAt(packed, 0)).ToString();
        packed = packed.Slice(2 + text.Length);
        return text;
    }
}
