namespace Ranges.Kinds;

/// <summary>An unsigned ordinal as algorithms see it. Callers keep arithmetic from wrapping.</summary>
internal interface IKey<TKey>
    where TKey : unmanaged, IKey<TKey>
{
    int BitLength { get; }

    Ordinal Wide { get; }

    bool IsBelow(TKey other);

    bool Is(TKey other);

    TKey Next();

    TKey Previous();

    TKey Minus(TKey other);

    /// <summary>The other key if the bit is 1, else this one, chosen without a branch.</summary>
    TKey Or(TKey other, int bit);

    /// <summary>The low 32 bits that are left after a shift to the right.</summary>
    int BitsFrom(int shift);

    /// <summary>Narrows an ordinal. It is an instance member because netstandard2.0 has no static interface members.</summary>
    TKey From(Ordinal ordinal);
}
