using System.Numerics;

namespace Ranges.Kinds.Labels;

/// <summary>
/// The names made of a prefix, a number and a suffix, in any letter case. The number is padded to MinDigits and may
/// grow to MaxDigits. A name with no digits is a series of one member.
/// </summary>
internal sealed class LabelSeries(string prefix, int minDigits, int maxDigits, string suffix)
    : Series(LabelKind.Instance, PowerOfTen(maxDigits).Previous())
{
    /// <summary>The most digits whose every value fits an ordinal.</summary>
    public const int DigitLimit = 38;

    private static readonly Ordinal[] s_powers =
        [.. Enumerable.Range(0, DigitLimit + 1).Select(power => Ordinal.FromBig(BigInteger.Pow(10, power)))];
    private readonly bool _hasLaterNumber = suffix.Any(Characters.IsDigit);

    public string Prefix { get; } = prefix;

    public int MinDigits { get; } = minDigits;

    public int MaxDigits { get; } = maxDigits;

    public string Suffix { get; } = suffix;

    public override bool IsCanonical => MinDigits == MaxDigits && !_hasLaterNumber;

    /// <summary>Bare digits, or digits after + * or #. These are written without brackets.</summary>
    public bool IsDialled => Suffix.Length == 0 && MaxDigits > 0 && Prefix is "" or "+" or "*" or "#";

    public override Series Widest => MaxDigits == 0 ? this : new LabelSeries(Prefix, MinDigits, DigitLimit, Suffix);

    public static Ordinal PowerOfTen(int power) => s_powers[power];

    public override void Write(Ordinal ordinal, TextBuffer text)
    {
        text.Append(Prefix);
        WriteNumber(ordinal, text);
        text.Append(Suffix);
    }

    public void WriteNumber(Ordinal ordinal, TextBuffer text)
    {
        if (ordinal.High != 0)
            text.Append(Quote.Invariant(ordinal.Big).PadLeft(MinDigits, '0'));
        else if (MaxDigits > 0)
            text.AppendPadded(ordinal.Low, MinDigits);
    }

    public override void Canonicalize(Ordinal start, Ordinal end, RunList into)
    {
        if (IsCanonical)
        {
            into.Add(new Run(this, start, end));
        }
        else if (_hasLaterNumber)
        {
            if (end - start >= Limits.LabelExpansion)
            {
                throw new RangeException(
                    ErrorId.LimitExceeded,
                    $"{Quote.Of(new Run(this, start, end))} {LabelBrackets.TooMany}",
                    LabelBrackets.TooManyAdvice);
            }

            for (Ordinal at = start; at <= end; at = at.Next())
                into.Add(LabelName.ByLastNumber(TextAt(at)));
        }
        else
        {
            for (int digits = MinDigits; digits <= MaxDigits; digits++)
            {
                Ordinal first = digits == MinDigits ? start : Ordinal.Max(start, PowerOfTen(digits - 1));
                Ordinal last = Ordinal.Min(end, PowerOfTen(digits).Previous());
                if (first <= last)
                    into.Add(new Run(new LabelSeries(Prefix, digits, digits, Suffix), first, last));
            }
        }
    }

    public override int CompareTo(Series? other)
    {
        var that = (LabelSeries)other!;
        int order = LabelName.CompareNaturally(Prefix, that.Prefix);
        if (order == 0)
            order = LabelName.CompareNaturally(Suffix, that.Suffix);
        return order != 0 ? order : MinDigits != that.MinDigits ? MinDigits - that.MinDigits : MaxDigits - that.MaxDigits;
    }

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is LabelSeries other && MinDigits == other.MinDigits && MaxDigits == other.MaxDigits && CompareTo(other) == 0);

    public override int GetHashCode() => (((LabelName.Hash(Prefix) * 31) + LabelName.Hash(Suffix)) * 31) + MinDigits;
}
