using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ranges.Kinds;

/// <summary>A member's place in its series: 128 bits, unsigned. Also the key of the series that need that many.</summary>
internal readonly struct Ordinal(ulong high, ulong low) : IKey<Ordinal>, IEquatable<Ordinal>, IComparable<Ordinal>
{
    public readonly ulong High = high;
    public readonly ulong Low = low;

    public static Ordinal MaxValue => new(ulong.MaxValue, ulong.MaxValue);

    public int BitLength => High == 0 ? Runtime.BitLength(Low) : 64 + Runtime.BitLength(High);

    public Ordinal Wide => this;

    public BigInteger Big => High == 0 ? Low : ((BigInteger)High << 64) + Low;

    [MethodImpl(Runtime.Inline)]
    public static implicit operator Ordinal(ulong value) => new(0, value);

    [MethodImpl(Runtime.Inline)]
    public static bool operator <(Ordinal a, Ordinal b) => a.High == b.High ? a.Low < b.Low : a.High < b.High;

    public static bool operator >(Ordinal a, Ordinal b) => b < a;

    public static bool operator <=(Ordinal a, Ordinal b) => !(b < a);

    public static bool operator >=(Ordinal a, Ordinal b) => !(a < b);

    [MethodImpl(Runtime.Inline)]
    public static bool operator ==(Ordinal a, Ordinal b) => a.Low == b.Low && a.High == b.High;

    public static bool operator !=(Ordinal a, Ordinal b) => !(a == b);

    [MethodImpl(Runtime.Inline)]
    public static Ordinal operator +(Ordinal a, Ordinal b) =>
        new(a.High + b.High + (a.Low + b.Low < a.Low ? 1UL : 0), a.Low + b.Low);

    [MethodImpl(Runtime.Inline)]
    public static Ordinal operator -(Ordinal a, Ordinal b) =>
        new(a.High - b.High - (a.Low < b.Low ? 1UL : 0), a.Low - b.Low);

    public static Ordinal operator &(Ordinal a, Ordinal b) => new(a.High & b.High, a.Low & b.Low);

    public static Ordinal operator |(Ordinal a, Ordinal b) => new(a.High | b.High, a.Low | b.Low);

    /// <summary>Throws OverflowException for a number that is negative or needs more than 128 bits.</summary>
    public static Ordinal FromBig(BigInteger value) => new((ulong)(value >> 64), (ulong)(value & ulong.MaxValue));

    /// <summary>The ordinal whose lowest bits, from 0 to 128 of them, are set.</summary>
    public static Ordinal Mask(int bits) => bits switch
    {
        0 => default,
        <= 64 => ulong.MaxValue >> (64 - bits),
        _ => new Ordinal(ulong.MaxValue >> (128 - bits), ulong.MaxValue),
    };

    public static Ordinal Min(Ordinal a, Ordinal b) => a < b ? a : b;

    public static Ordinal Max(Ordinal a, Ordinal b) => a < b ? b : a;

    public bool IsBelow(Ordinal other) => this < other;

    public bool Is(Ordinal other) => this == other;

    public Ordinal Next() => this + 1;

    public Ordinal Previous() => this - 1;

    public Ordinal Minus(Ordinal other) => this - other;

    public Ordinal Or(Ordinal other, int bit) => bit == 0 ? this : other;

    public int BitsFrom(int shift) => (int)(shift switch
    {
        0 => Low,
        < 64 => (Low >> shift) | (High << (64 - shift)),
        _ => High >> (shift - 64),
    });

    public Ordinal From(Ordinal ordinal) => ordinal;

    public bool Equals(Ordinal other) => this == other;

    public override bool Equals(object? obj) => obj is Ordinal other && this == other;

    public override int GetHashCode() => (Low ^ (High * 31)).GetHashCode();

    public int CompareTo(Ordinal other) => this < other ? -1 : this == other ? 0 : 1;
}
