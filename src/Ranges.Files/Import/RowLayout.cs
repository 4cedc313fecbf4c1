using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Ranges.Files.Import;

/// <summary>
/// The columns that rows of one file share, and the form in which such a row waits while its range is sorted: its
/// number, its line and, unless they can be had again from the line, its cells.
/// </summary>
internal sealed class RowLayout(ImportJob job, IReadOnlyList<string> names) : IRowUnpacker
{
    // Counts are written seven bits to a character, so that a row of ASCII stays ASCII.
    private const int NumberWidth = 5;
    private const int LengthWidth = 4;

    public ImportJob Job => job;

    public IReadOnlyList<string> Names => names;

    public Func<long, string> PlaceOf { get; } = job.PlaceOf;

    public ColumnChoice? Implied { get; init; }

    /// <summary>Whether the line of a row is its JSON.</summary>
    public bool IsJson { get; init; }

    /// <summary>The header as it was written, in a table with a delimiter that has one.</summary>
    public string? Header { get; init; }

    /// <summary>If set, a line with no quote in it is its cells with this between them.</summary>
    public char? Delimiter { get; init; }

    /// <summary>If set, makes the cells again from the line.</summary>
    public Func<string, object?[]>? Resplit { get; init; }

    /// <summary>The line of a packed row, if it needs only to be cut at the delimiter.</summary>
    [MethodImpl(Runtime.Inline)]
    public bool TryGetPlainLine(ReadOnlySpan<char> packed, out ReadOnlySpan<char> line)
    {
        line = packed.Slice(NumberWidth + LengthWidth);
        return Delimiter is not null && LengthAt(packed.Slice(NumberWidth)) == line.Length;
    }

    /// <summary>The same for a packed row of ASCII, as its bytes.</summary>
    [MethodImpl(Runtime.Inline)]
    public bool TryGetPlainLine(ReadOnlySpan<byte> packed, out ReadOnlySpan<byte> line)
    {
        line = packed.Slice(NumberWidth + LengthWidth);
        return Delimiter < 128 && BinaryPrimitives.ReadUInt32LittleEndian(packed.Slice(NumberWidth)) == Spread(line.Length);
    }

    /// <summary>Writes what stands before the line, and returns the line.</summary>
    [MethodImpl(Runtime.Inline)]
    public static ReadOnlySpan<char> PackLine(long number, ReadOnlySpan<char> line, TextBuffer into)
    {
        PackLength((int)number, into);
        into.Append((char)(number >> 28));
        PackLength(line.Length, into);
        return line;
    }

    [MethodImpl(Runtime.Hot)]
    public int PackPrefix(long number, int lineLength, Span<byte> into)
    {
        BinaryPrimitives.WriteUInt32LittleEndian(into.Slice(NumberWidth), Spread(lineLength));
        BinaryPrimitives.WriteUInt32LittleEndian(into, Spread((int)number));
        into[LengthWidth] = (byte)((number >> 28) & 127);
        return NumberWidth + LengthWidth;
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
        long number = LengthAt(packed) + ((long)packed[LengthWidth] << 28);
        ReadOnlySpan<char> rest = packed.Slice(NumberWidth);
        string line = TakeText(ref rest);
        if (rest.IsEmpty)
        {
            return Create(
                Resplit?.Invoke(line) ?? (Delimiter is { } delimiter ? [.. line.Split(delimiter).Select(Tidy)] : []),
                line,
                number);
        }

        var cells = new List<object?>();
        while (!rest.IsEmpty)
        {
            char type = rest[0];
            rest = rest.Slice(1);
            string text = TakeText(ref rest);
            long bits = type is 'l' or 'i' or 'd' or 'D' or 'T'
                ? long.Parse(text, System.Globalization.CultureInfo.InvariantCulture)
                : 0;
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

    /// <summary>The lowest 28 bits, seven to a byte.</summary>
    [MethodImpl(Runtime.Inline)]
    private static uint Spread(int bits) =>
        (uint)((bits & 0x7F) | ((bits << 1) & 0x7F00) | ((bits << 2) & 0x7F_0000) | ((bits << 3) & 0x7F00_0000));

    [MethodImpl(Runtime.Inline)]
    private static int LengthAt(ReadOnlySpan<char> packed) =>
        (packed[3] << 21) | (packed[2] << 14) | (packed[1] << 7) | packed[0];

    [MethodImpl(Runtime.Inline)]
    private static void PackLength(int length, TextBuffer into)
    {
        Span<char> digits = into.Reserve(LengthWidth);
        (digits[3], digits[2]) = ((char)((length >> 21) & 127), (char)((length >> 14) & 127));
        (digits[1], digits[0]) = ((char)((length >> 7) & 127), (char)(length & 127));
        into.Length += LengthWidth;
    }

    private static void PackText(string text, TextBuffer into)
    {
        PackLength(text.Length, into);
        into.Append(text);
    }

    private static string TakeText(ref ReadOnlySpan<char> packed)
    {
        string text = packed.Slice(LengthWidth, LengthAt(packed)).ToString();
        packed = packed.Slice(LengthWidth + text.Length);
        return text;
    }
}
