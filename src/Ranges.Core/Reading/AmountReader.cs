using System.Numerics;

namespace Ranges.Reading;

/// <summary>Reads an argument that is a size, a count or a distance.</summary>
internal static class AmountReader
{
    public static bool TryRead(object? value, out BigInteger amount, int radix = 10) =>
        Amount.TryConvert(ObjectModel.Current.Unwrap(value), out amount, radix);

    /// <summary>Reads an argument. Where a series of times is given, a TimeSpan counts in its steps.</summary>
    public static BigInteger Read(object? value, string name, int? minimum = null, Series? series = null, int radix = 10)
    {
        BigInteger amount;
        if (ObjectModel.Current.Unwrap(value) is TimeSpan span && series?.Tick is { } tick && span.Ticks % tick.Ticks == 0)
        {
            amount = span.Ticks / tick.Ticks;
        }
        else if (!TryRead(value, out amount, radix))
        {
            throw new RangeException(
                ErrorId.InvalidArgument,
                $"{name}: {Quote.Of(value)} is not a whole number.",
                "Give one number of members.");
        }

        return amount < minimum
            ? throw new RangeException(
                ErrorId.InvalidArgument, $"{name}: {Quote.Of(value)} is too small.", $"Give {minimum} or more.")
            : amount;
    }
}
