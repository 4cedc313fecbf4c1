using System.Net;
using System.Runtime.CompilerServices;

namespace Ranges.Kinds.Addresses;

/// <summary>IPv4 and IPv6 addresses, as two series.</summary>
internal sealed class AddressKind : RangeKind
{
    private readonly Addresses _v4;
    private readonly Addresses _v6;

    private AddressKind()
        : base("IPAddress")
    {
        _v4 = new Addresses(this, 32);
        _v6 = new Addresses(this, 128);
    }

    public static AddressKind Instance { get; } = new();

    internal override string Noun => "an IP address, network";

    internal override IReadOnlyList<Series> AllSeries => [_v4, _v6];

    [MethodImpl(Runtime.Hot)]
    private protected override bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        if (AddressText.ScanV4(text, out uint address) == text.Length)
        {
            value = new Run(_v4, address);
            return true;
        }

        return TryParseNetworkOrV6(text, state, out value) || OctetPattern.TryParseNetwork(_v4, text, out value);
    }

    [MethodImpl(Runtime.Hot)]
    internal override bool TryAddPlain(ReadOnlySpan<char> start, ReadOnlySpan<char> end, RunList runs) =>
        AddressText.ScanV4(start, out uint first) == start.Length && TryAddUpTo(first, end, runs);

    /// <summary>
    /// An address, two IPv4 addresses with a dash, or a network with no host bits. IPv4 within IPv6 is left for its
    /// warning.
    /// </summary>
    [MethodImpl(Runtime.Hot)]
    internal override bool TryAddPlain(ReadOnlySpan<char> item, RunList runs)
    {
        int length = AddressText.ScanV4(item, out uint v4);
        if (length == item.Length)
        {
            runs.Add(_v4, v4, v4);
            return true;
        }

        if (length > 0 && item[length] == '-')
            return TryAddUpTo(v4, item.Slice(length + 1), runs);
        if (length > 0)
            return TryAddNetwork(_v4, v4, item.Slice(length), runs);
        length = AddressText.ScanV6(item, out Ordinal v6);
        return length > 0 && v6.High != 0 && TryAddNetwork(_v6, v6, item.Slice(length), runs);
    }

    internal override bool TryParseEnd(ReadOnlySpan<char> text, in Run start, ParseState state, out Run value)
    {
        bool endsInOctet = start.Series == _v4 || state.StartIsDotted;
        if (TryParse(text, state, out value))
            return true;

        // 10.0.0.5-20: the end replaces the last octet or group of the start.
        bool isShort = Characters.TryParseDigits(text, endsInOctet ? 10 : 16, endsInOctet ? 3 : 4, out ulong last)
            && (!endsInOctet || last <= 255);
        if (start.Start != start.End || !isShort)
            return false;
        value = new Run(start.Series, start.Start - (start.Start & Ordinal.Mask(endsInOctet ? 8 : 16)) + last);
        return true;
    }

    internal override bool TryParseItem(ReadOnlySpan<char> item, ParseState state) =>
        base.TryParseItem(item, state)
            || (state.Fault is null && OctetPattern.Parse(item) is { } pattern && pattern.TryAdd(_v4, state));

    internal override bool TryConvert(object native, ParseState state, out Run value)
    {
        value = default;
        if (native is Address own)
            value = new Run(own.Series, own.Ordinal);
        else if (native is IPAddress || native.GetType().FullName == "System.Net.IPNetwork")
            return TryParse(native.ToString().AsSpan(), state, out value);
        return value.Series is not null;
    }

    internal override string Advise(string text) =>
        "Write addresses in full, like 10.0.0.1, 10.0.0.0/24, 10.0.0.5-20 or 2001:db8::/32.";

    internal override bool Resembles(string text) =>
        text.Contains("::") || (Characters.IsDigit(text[0]) && Characters.Count(text.AsSpan(), '.') >= 3);

    private static void WarnIfMapped(ReadOnlySpan<char> text, in Run value, ParseState state)
    {
        if (value.End.High != 0 || value.Start.Low >> 32 != 0xFFFF || value.End.Low >> 32 != 0xFFFF)
            return;
        var v4 = new Run(Instance._v4, (uint)value.Start.Low, (uint)value.End.Low);
        string plain = v4.Start == v4.End ? v4.ToString() : BlockText.CidrOf(v4)!;
        state.WarnOnce("Mapped", $"{Quote.Of(text)} was read as IPv6, and lies in no IPv4 range. For IPv4, write {plain}.");
    }

    private static bool RefuseScatteredMask(ReadOnlySpan<char> mask, ParseState state) =>
        AddressText.ScanV4(mask, out _) == mask.Length && state.Fail(
            ErrorId.InvalidRange,
            "has a mask whose bits are not contiguous, so it is no one network.",
            "Use a mask like 255.255.255.0 or 0.0.0.255. For octets that vary on their own, write 10.9.*.1 or 10.9.1-3.*.");

    [MethodImpl(Runtime.Inline)]
    private bool TryAddUpTo(uint first, ReadOnlySpan<char> end, RunList runs)
    {
        if (AddressText.ScanV4(end, out uint last) != end.Length || last < first)
            return false;
        runs.Add(_v4, first, last);
        return true;
    }

    [MethodImpl(Runtime.Hot)]
    private static bool TryAddNetwork(Series series, Ordinal address, ReadOnlySpan<char> suffix, RunList runs)
    {
        uint bits = (uint)series.AddressBits, prefix = bits;
        if (!suffix.IsEmpty
            && (suffix is not ['/', _, ..] || Digits.ReadUpToThree(suffix, 1, out prefix) != suffix.Length - 1 || prefix > bits))
        {
            return false;
        }

        Ordinal hosts = Ordinal.Mask((int)(bits - prefix));
        if ((address & hosts) != default)
            return false;
        runs.Add(series, address, address | hosts);
        return true;
    }

    private bool TryParseNetworkOrV6(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        value = default;
        int slash = text.IndexOf('/');
        ReadOnlySpan<char> host = slash < 0 ? text : text.Slice(0, slash);
        Ordinal address;
        Addresses series = host.IndexOf(':') < 0 ? _v4 : _v6;
        if (series == _v6 ? !AddressText.TryParseV6(host, out address) : slash < 0
            || !AddressText.TryParseShortV4(host, out address))
        {
            return false;
        }

        value = new Run(series, address);
        state.StartIsDotted = host.IndexOf('.') > 0;
        if (slash < 0)
        {
            WarnIfMapped(text, value, state);
            return true;
        }

        if (!AddressText.TryParsePrefix(text.Slice(slash + 1), series.AddressBits, out int prefix))
            return series == _v4 && RefuseScatteredMask(text.Slice(slash + 1), state);

        // 1/10 may be a date or a fraction. Only a network that its octets spell out can be told from those.
        bool isDoubtful = state.IsInferring && series == _v4 && Characters.Count(host, '.') < 3;
        if (isDoubtful && prefix > 8 * (Characters.Count(host, '.') + 1))
            return false;

        Ordinal hostMask = Ordinal.Mask(series.AddressBits - prefix);
        value = new Run(series, address - (address & hostMask), address | hostMask);
        if (value.Start != address)
        {
            if (isDoubtful)
                return false;
            state.WarnOnce(
                "HostBits",
                $"{Quote.Of(text)} is not the first address of its network, and was read as {series.TextAt(value.Start)}/{prefix}. "
                    + (state.IsArgument ? $"For the one host, write {series.TextAt(address)}, or pipe the text in with " : "To read it as one host, use ")
                    + "-Property { $_ -replace '/.*' }; for a column named Address, that is { $_.Address -replace '/.*' }.");
        }

        WarnIfMapped(text, value, state);
        if (series == _v4 && prefix < 31)
            state.Networks?.Add(value);
        return true;
    }

    private sealed class Addresses(AddressKind kind, int bits) : Series(kind, Ordinal.Mask(bits))
    {
        public override int AddressBits => bits;

        public override object ValueAt(Ordinal ordinal) => new Address(this, ordinal, TextAt(ordinal));

        [MethodImpl(Runtime.Hot)]
        public override void Write(Ordinal ordinal, TextBuffer text)
        {
            if (bits == 32)
                AddressText.WriteV4((uint)ordinal.Low, text);
            else
                AddressText.WriteV6(ordinal, text);
        }
    }
}
