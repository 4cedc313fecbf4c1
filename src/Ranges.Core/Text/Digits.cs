using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ranges.Text;

/// <summary>
/// Reads and writes decimal digits four at a time, as the four 16-bit lanes of one 64-bit word, with no branch on their
/// number. Every platform that PowerShell runs on puts the first character in the lowest lane.
/// </summary>
internal static class Digits
{
    /// <summary>The characters that a write may touch, which is more than it keeps.</summary>
    public const int Room = 24;

    private const ulong Zeros = 0x0030_0030_0030_0030;

    /// <summary>The value of up to 18 characters, or -1 if any is no digit.</summary>
    [MethodImpl(Runtime.Inline)]
    public static long Read(ReadOnlySpan<char> text)
    {
        ulong value = 0, faults = 0;
        if (text.Length < 4)
            return ReadUpToThree(text, 0, out uint small) == text.Length ? small : -1L;

        // The first word is shifted so that it holds only the digits that leave a multiple of four.
        int lead = ((text.Length - 1) & 3) + 1;
        ulong word = (Load(text, 0) ^ Zeros) << (64 - (16 * lead));
        for (int at = lead; ; word = Load(text, at) ^ Zeros, at += 4)
        {
            faults |= NonDigits(word);
            value = (value * 10_000) + ValueOf(word);
            if (at == text.Length)
                return faults == 0 ? (long)value : -1;
        }
    }

    /// <summary>Reads the digits at a place. Returns their number, or 0 if there are none or more than three.</summary>
    [MethodImpl(Runtime.Inline)]
    public static int ReadUpToThree(ReadOnlySpan<char> text, int at, out uint value)
    {
        // Lanes beyond the text are filled with a character that is no digit.
        int left = text.Length - at;
        ulong word = left >= 4 ? Load(text, at) : left > 0 && text.Length >= 4 ? Load(text, text.Length - 4) >> (64 - (16 * left)) : LoadShort(text, at);
        ulong faults = NonDigits(word ^= Zeros);
        int length = (Runtime.BitLength(faults & (0 - faults)) - 1) >> 4;
        value = ValueOf(word << (64 - (16 * length)));
        return Math.Max(length, 0);
    }

    /// <summary>Reads up to four hexadecimal digits at a place, and returns their number.</summary>
    [MethodImpl(Runtime.Inline)]
    public static int ReadUpToFourHex(ReadOnlySpan<char> text, int at, out uint value)
    {
        const ulong Ones = 0x0001_0001_0001_0001, Tops = Ones << 15;
        ulong word = text.Length - at >= 4 ? Load(text, at) : LoadShort(text, at);

        // A lane's top bit says whether it has reached a bound, once the distance from that bound to the top is added.
        ulong low = word & ~Tops, folded = low | (0x20 * Ones);
        ulong digits = (low + ((0x8000 - '0') * Ones)) & ~(low + ((0x7FFF - '9') * Ones));
        ulong letters = (folded + ((0x8000 - 'a') * Ones)) & ~(folded + ((0x7FFF - 'f') * Ones)) & Tops;
        ulong faults = (~(digits | letters) | word) & Tops;
        int length = faults == 0 ? 4 : (Runtime.BitLength(faults & (0 - faults)) - 1) >> 4;
        ulong nibbles = ((word & (0xF * Ones)) + ((letters >> 15) * 9)) << (64 - (16 * length));
        value = (uint)((nibbles * 0x1000_0100_0010_0001) >> 48);
        return length;
    }

    /// <summary>Writes a number into at least <see cref="Room"/> characters, and returns how many it took.</summary>
    [MethodImpl(Runtime.Hot)]
    public static int Write(ulong value, Span<char> into)
    {
        const ulong ByteZeros = 0x3030_3030_3030_3030;
        if (value < 10_000)
            return WriteShort((uint)value, into);
        ulong high = value / 100_000_000, low = BytesOf((uint)(value - (high * 100_000_000)));
        if (high == 0)
        {
            int padding = Runtime.LowestBit((uint)low) >> 3;
            Runtime.Widen((low | ByteZeros) >> (8 * padding), into);
            return 8 - padding;
        }

        int at = high < 10_000 ? WriteShort((uint)high, into) : Write(high, into);
        Runtime.Widen(low | ByteZeros, into.Slice(at));
        return at + 8;
    }

    /// <summary>Writes a number below 10,000 into at least four characters, and returns how many it took.</summary>
    [MethodImpl(Runtime.Inline)]
    public static int WriteShort(uint value, Span<char> into)
    {
        int padding = Runtime.Bit(value < 10) + Runtime.Bit(value < 100) + Runtime.Bit(value < 1000);
        Store(WordOf(value) >> (16 * padding), into);
        return 4 - padding;
    }

    [MethodImpl(Runtime.Inline)]
    private static ulong Load(ReadOnlySpan<char> text, int at) =>
        Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<char, byte>(ref MemoryMarshal.GetReference(text.Slice(at, 4))));

    [MethodImpl(Runtime.Inline)]
    private static void Store(ulong word, Span<char> into) =>
        Unsafe.WriteUnaligned(ref Unsafe.As<char, byte>(ref MemoryMarshal.GetReference(into.Slice(0, 4))), word | Zeros);

    private static ulong LoadShort(ReadOnlySpan<char> text, int at)
    {
        ulong word = 0;
        for (int i = text.Length - 1; i >= at; i--)
            word = (word << 16) | text[i];
        return word;
    }

    /// <summary>Bits in each lane that holds more than 9. A carry can mark only lanes after one that is marked anyway.</summary>
    [MethodImpl(Runtime.Inline)]
    private static ulong NonDigits(ulong word) => (word | (word + 0x0006_0006_0006_0006)) & 0xFFF0_FFF0_FFF0_FFF0;

    [MethodImpl(Runtime.Inline)]
    private static uint ValueOf(ulong word) => (uint)((word * 0x03E8_0064_000A_0001) >> 48);

    /// <summary>The eight digits of a number below 100,000,000, a byte each: its halves, their pairs, and theirs.</summary>
    [MethodImpl(Runtime.Inline)]
    private static ulong BytesOf(uint value)
    {
        uint upper = value / 10_000;
        ulong halves = upper | ((ulong)(value - (upper * 10_000)) << 32);
        ulong hundreds = ((halves * 5243) >> 19) & 0x0000_007F_0000_007F;
        ulong pairs = hundreds | ((halves - (hundreds * 100)) << 16);
        ulong tens = ((pairs * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((pairs - (tens * 10)) << 8);
    }

    /// <summary>The four digits of a number below 10,000: first its two pairs, then the tens and ones of both at once.</summary>
    [MethodImpl(Runtime.Inline)]
    private static ulong WordOf(uint value)
    {
        uint hundreds = (value * 5243) >> 19;
        ulong pairs = hundreds | ((ulong)(value - (hundreds * 100)) << 32);
        ulong tens = ((pairs * 103) >> 10) & 0x0000_000F_0000_000F;
        return tens | ((pairs - (tens * 10)) << 16);
    }
}
