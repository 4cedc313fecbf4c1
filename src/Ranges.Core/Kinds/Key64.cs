using System.Runtime.CompilerServices;

namespace Ranges.Kinds;

/// <summary>The key of every series whose ordinals fit 64 bits.</summary>
internal readonly struct Key64(ulong value) : IKey<Key64>
{
    private readonly ulong _value = value;

    public int BitLength => Runtime.BitLength(_value);

    public Ordinal Wide => _value;

    public bool IsBelow(Key64 other) => _value < other._value;

    public bool Is(Key64 other) => _value == other._value;

    [MethodImpl(Runtime.Inline)]
    public Key64 Next() => new(_value + 1);

    [MethodImpl(Runtime.Inline)]
    public Key64 Previous() => new(_value - 1);

    [MethodImpl(Runtime.Inline)]
    public Key64 Minus(Key64 other) => new(_value - other._value);

    [MethodImpl(Runtime.Inline)]
    public Key64 Or(Key64 other, int bit) => new(_value ^ ((_value ^ other._value) & (ulong)-(long)bit));

    public int BitsFrom(int shift) => (int)(_value >> shift);

    [MethodImpl(Runtime.Inline)]
    public Key64 From(Ordinal ordinal) => new(ordinal.Low);
}
