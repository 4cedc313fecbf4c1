using System.Globalization;

namespace Ranges.Kinds.Addresses;

/// <summary>48-bit hardware addresses.</summary>
internal sealed class MacAddressKind : RangeKind
{
    private readonly MacAddresses _series;

    private MacAddressKind()
        : base("MacAddress")
    {
        _series = new MacAddresses(this);
    }

    public static MacAddressKind Instance { get; } = new();

    internal override string Noun => "a MAC address";

    internal override IReadOnlyList<Series> AllSeries => [_series];

    internal override string RangeSeparator => "..";

    private protected override bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        value = default;
        int digits = text.Length switch { 12 => 12, 14 => 4, 17 => 2, _ => 0 };
        if (digits == 0 || (digits < 12 && text[digits] is not (':' or '-' or '.')))
            return false;

        ulong address = 0;
        for (int at = 0; at < text.Length; at += digits + 1)
        {
            if ((at > 0 && text[at - 1] != text[digits])
                || !Characters.TryParseDigits(text.Slice(at, digits), 16, digits, out ulong group))
            {
                return false;
            }

            address = (address << (4 * digits)) | group;
        }

        value = new Run(_series, address);
        return true;
    }

    internal override bool TryConvert(object native, ParseState state, out Run value)
    {
        value = default;
        return IsNative(native) && TryParse(native.ToString().AsSpan(), state, out value);
    }

    /// <summary>By name, so that the networking assembly is loaded only by those who use it.</summary>
    public static bool IsNative(object value) => value.GetType().FullName == "System.Net.NetworkInformation.PhysicalAddress";

    internal override string Advise(string text) =>
        "Write all 12 digits, like 00:15:5D:00:00:01, with '..' between the ends of a range.";

    internal override bool Resembles(string text) =>
        text.Length > 12 && text[2] is ':' or '-' && text[5] == text[2] && text[8] == text[2];

    private sealed class MacAddresses(MacAddressKind kind) : Series(kind, Ordinal.Mask(48))
    {
        public override void Write(Ordinal ordinal, TextBuffer text)
        {
            for (int shift = 40; shift >= 0; shift -= 8)
            {
                text.Append(((byte)(ordinal.Low >> shift)).ToString("X2", CultureInfo.InvariantCulture));
                if (shift > 0)
                    text.Append(':');
            }
        }
    }
}
