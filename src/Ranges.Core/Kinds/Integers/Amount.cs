using System.Numerics;

namespace Ranges.Kinds.Integers;

/// <summary>Sizes, counts and distances, read without the rounding of PowerShell's own conversion.</summary>
internal static class Amount
{
    /// <summary>Set by a host that has a reader which would lose a BigInteger: whether that one is reading now.</summary>
    public static Func<bool>? ReaderNeedsDigits { get; set; }

    /// <summary>A number as scripts see it: Int64 where it fits, BigInteger beyond.</summary>
    public static object Box(BigInteger amount) =>
        amount >= long.MinValue && amount <= long.MaxValue ? (long)amount : ForReader(amount);

    /// <summary>For the getter of a number that was boxed earlier.</summary>
    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(boxed))]
    public static object? ForReader(object? boxed) =>
        boxed is BigInteger large && ReaderNeedsDigits?.Invoke() == true
            ? large.ToString(System.Globalization.CultureInfo.InvariantCulture)
            : boxed;

    public static bool TryConvert(object? unwrapped, out BigInteger amount, int radix = 10)
    {
        amount = default;
        var state = new ParseState(TextOptions.Default);
        return unwrapped switch
        {
            null => false,
            string text => NumberText.TryParse(text.AsSpan().Trim(), radix, state, out amount),
            var native => NumberText.TryConvert(native, state, out amount),
        };
    }

    /// <summary>To two decimals; 100 only when all is used, and 0 only when nothing is.</summary>
    public static double Percent(BigInteger used, BigInteger total) =>
        used.IsZero ? 0 : used == total ? 100 : Math.Min(
            Math.Max(Math.Round(100 * (double)used / (double)total, 2), 0.01), 99.99);
}
