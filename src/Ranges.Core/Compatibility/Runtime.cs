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
