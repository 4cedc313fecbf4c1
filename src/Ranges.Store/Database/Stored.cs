using System.Globalization;
using System.Numerics;

namespace Ranges.Store.Database;

/// <summary>How ordinals, times and names are written in a store's columns. All of it is part of the format.</summary>
internal static class Stored
{
    public const int LongestName = 400;

    private const string TimeFormat = "yyyy-MM-ddTHH:mm:ss.fffffffZ";

    /// <summary>Two digits that count the decimal digits, then those. Such text sorts as the number does, for all 128 bits.</summary>
    public static string TextOf(Ordinal ordinal)
    {
        string digits = ordinal.High == 0 ? ordinal.Low.ToString(CultureInfo.InvariantCulture) : Quote.Invariant(ordinal.Big);
        return $"{(char)('0' + (digits.Length / 10))}{(char)('0' + (digits.Length % 10))}{digits}";
    }

    /// <summary>Reads the ordinal that starts at an index.</summary>
    public static Ordinal OrdinalOf(string text, int at = 0)
    {
        string digits = text.Substring(at + 2, LengthAt(text, at) - 2);
        return ulong.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ulong small)
            ? small
            : Ordinal.FromBig(BigInteger.Parse(digits, CultureInfo.InvariantCulture));
    }

    /// <summary>Reads the second of two ordinals that stand side by side.</summary>
    public static Ordinal SecondOrdinalOf(string text) => OrdinalOf(text, LengthAt(text, 0));

    public static string TextOf(DateTime time) => time.ToUniversalTime().ToString("o", CultureInfo.InvariantCulture);

    public static string? TextOf(DateTime? time) => time is null ? null : TextOf(time.Value);

    public static DateTime UtcTimeOf(string text) =>
        DateTime.ParseExact(text, TimeFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal);

    public static DateTime LocalTimeOf(string text) => UtcTimeOf(text).ToLocalTime();

    /// <summary>What names, owners and keys are compared by: letter case does not tell them apart.</summary>
    public static string? KeyOf(string? name) =>
        name is null ? null : name.Contains('\0') || !IsWellFormed(name) ? "" : Characters.AsKey(name).ToUpperInvariant();

    /// <summary>Refuses text that one of the engines could not keep or index whole.</summary>
    public static void CheckName(string? name, string what, string place = "")
    {
        if (name is not null && (name.Length > LongestName || KeyOf(name)!.Length == 0))
        {
            throw new RangeException(
                ErrorId.InvalidArgument,
                $"{(place.Length > 0 ? place + ": " : "")}{Quote.Of(name)} cannot be {what}.",
                $"Use 1 to {LongestName} whole characters, and no NUL.");
        }
    }

    /// <summary>Half of a surrogate pair has no UTF-8, and would come back as another character.</summary>
    public static bool IsWellFormed(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogate(text[i]) && !char.IsSurrogatePair(text, i++))
                return false;
        }

        return true;
    }

    private static int LengthAt(string text, int at) => 2 + (10 * (text[at] - '0')) + (text[at + 1] - '0');
}
