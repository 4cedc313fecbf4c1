using System.Runtime.CompilerServices;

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

    /// <summary>The same, one character at a time. For text that was just written, since a wide load would wait for those writes.</summary>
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
