using System.Numerics;

namespace Ranges.Text;

/// <summary>Sizes, counts and distances, read without the rounding of PowerShell's own conversion.</summary>
internal static class Amount
{
    /// <summary>A number as scripts see it: Int64 where it fits, BigInteger beyond.</summary>
    public static object Box(BigInteger amount) => amount >= long.MinValue && amount <= long.MaxValue ? (long)amount : (object)amount;

    public static bool TryRead(object? value, out BigInteger amount, int radix = 10)
    {
        amount = default;
        var state = new ParseState(TextOptions.Default);
        return Reading.ObjectModel.Current.Unwrap(value) switch
        {
            null => false,
            string text => NumberText.TryParse(text.AsSpan().Trim(), radix, state, out amount),
            var native => NumberText.TryConvert(native, state, out amount),
        };
    }

    /// <summary>Reads an argument. Where a series of times is given, a TimeSpan counts in its steps.</summary>
    public static BigInteger Read(object? value, string name, int? minimum = null, Series? series = null, int radix = 10)
    {
        BigInteger amount;
        if (Reading.ObjectModel.Current.Unwrap(value) is TimeSpan span && series?.Tick is { } tick && span.Ticks % tick.Ticks == 0)
            amount = span.Ticks / tick.Ticks;
        else if (!TryRead(value, out amount, radix))
            throw new RangeException(ErrorId.InvalidArgument, $"{name}: {Quote.Of(value)} is not a whole number.", "Give one number of members.");
        return amount < minimum
            ? throw new RangeException(ErrorId.InvalidArgument, $"{name}: {Quote.Of(value)} is too small.", $"Give {minimum} or more.")
            : amount;
    }
}
