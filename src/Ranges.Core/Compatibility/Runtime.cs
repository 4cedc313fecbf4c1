using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace Ranges.Compatibility;

/// <summary>What .NET 8 does faster than .NET Framework, with a portable form that gives the same results.</summary>
internal static class Runtime
{
    /// <summary>Compiles a hot loop fully at its first call, since a script often makes only one.</summary>
#if NET
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
#else
    public const MethodImplOptions Hot = 0;
#endif

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static int BitLength(ulong value)
    {
#if NET
        return 64 - System.Numerics.BitOperations.LeadingZeroCount(value);
#else
        int bits = 0;
        for (; value != 0; value >>= 1)
            bits++;
        return bits;
#endif
    }

    [MethodImpl(Inline)]
    public static int LowestBit(uint value)
    {
#if NET
        return System.Numerics.BitOperations.TrailingZeroCount(value);
#else
        return BitLength(value & (0 - value)) - 1;
#endif
    }

    /// <summary>One bit for each of the first 32 characters that is one of four.</summary>
    [MethodImpl(Inline)]
    public static uint Find(ReadOnlySpan<char> text, char a, char b, char c, char d)
    {
#if NET
        if (text.Length >= 32)
        {
            ref ushort first = ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text));
            return Vector128.Narrow(Marks(ref first, 0, a, b, c, d), Marks(ref first, 8, a, b, c, d)).ExtractMostSignificantBits()
                | (Vector128.Narrow(Marks(ref first, 16, a, b, c, d), Marks(ref first, 24, a, b, c, d)).ExtractMostSignificantBits() << 16);
        }

        [MethodImpl(Inline)]
        static Vector128<ushort> Marks(ref ushort first, nuint at, ushort a, ushort b, ushort c, ushort d)
        {
            Vector128<ushort> part = Vector128.LoadUnsafe(ref first, at);
            return Vector128.Equals(part, Vector128.Create(a)) | Vector128.Equals(part, Vector128.Create(b))
                | Vector128.Equals(part, Vector128.Create(c)) | Vector128.Equals(part, Vector128.Create(d));
        }
#endif
        uint bits = 0;
        for (int at = Math.Min(text.Length, 32) - 1; at >= 0; at--)
            bits = (bits << 1) | (text[at] == a || text[at] == b || text[at] == c || text[at] == d ? 1u : 0);
        return bits;
    }

    /// <summary>One bit for each of the 16 bytes from an offset on that is the wanted one.</summary>
    [MethodImpl(Inline)]
    public static uint Find(ReadOnlySpan<byte> bytes, int offset, byte wanted)
    {
#if NET
        if (bytes.Length >= 16)
        {
            int from = Math.Min(offset, bytes.Length - 16);
            Vector128<byte> part = Vector128.Create(bytes.Slice(from, 16));
            return Vector128.Equals(part, Vector128.Create(wanted)).ExtractMostSignificantBits() >> (offset - from);
        }
#endif
        uint bits = 0;
        for (int at = Math.Min(bytes.Length, offset + 16) - 1; at >= offset; at--)
            bits = (bits << 1) | (bytes[at] == wanted ? 1u : 0);
        return bits;
    }

    /// <summary>Writes the eight bytes of a word as characters, the lowest first.</summary>
    [MethodImpl(Inline)]
    public static void Widen(ulong word, Span<char> into)
    {
#if NET
        Vector128.WidenLower(Vector128.CreateScalarUnsafe(word).AsByte())
            .StoreUnsafe(ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(into.Slice(0, 8))));
#else
        for (int i = 0; i < 8; i++)
            into[i] = (char)(byte)(word >> (8 * i));
#endif
    }

    /// <summary>1 if the condition holds, else 0, which compiles to no branch that the processor could mispredict.</summary>
    [MethodImpl(Inline)]
    public static int Bit(bool condition) => condition ? 1 : 0;

    /// <summary>Writes each character as one byte. False if any is not ASCII.</summary>
    [MethodImpl(Inline)]
    public static bool TryNarrow(ReadOnlySpan<char> text, Span<byte> into)
    {
#if NET
        return System.Text.Ascii.FromUtf16(text, into, out _) == System.Buffers.OperationStatus.Done;
#else
        return TryNarrowEach(text, into);
#endif
    }

    /// <summary>
    /// The same, one character at a time. For text that was just written, since a wide load would wait for those
    /// writes.
    /// </summary>
    [MethodImpl(Inline)]
    public static bool TryNarrowEach(ReadOnlySpan<char> text, Span<byte> into)
    {
        int seen = 0;
        for (int i = 0; i < text.Length; i++)
            (into[i], seen) = ((byte)text[i], seen | text[i]);
        return seen < 128;
    }

    [MethodImpl(Inline)]
    public static void Widen(ReadOnlySpan<byte> ascii, Span<char> into)
    {
#if NET
        System.Text.Ascii.ToUtf16(ascii, into, out _);
#else
        for (int i = 0; i < ascii.Length; i++)
            into[i] = (char)ascii[i];
#endif
    }

    /// <summary>An array whose content is undefined until written.</summary>
    public static T[] Scratch<T>(int length)
        where T : unmanaged
    {
#if NET
        return GC.AllocateUninitializedArray<T>(length);
#else
        return new T[length];
#endif
    }
}
