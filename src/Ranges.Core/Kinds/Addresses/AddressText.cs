using System.Globalization;
using System.Runtime.CompilerServices;

namespace Ranges.Kinds.Addresses;

/// <summary>IP addresses as text. .NET's parser is not used: it reads 010 as octal and 10.1 as 10.0.0.1.</summary>
internal static class AddressText
{
    /// <summary>Reads four decimal octets at the start of the text. Returns their length, or -1.</summary>
    [MethodImpl(Runtime.Hot)]
    public static int ScanV4(ReadOnlySpan<char> text, out uint address)
    {
        address = 0;
        uint result = 0;
        int at = 0;
        for (int octets = 0; octets < 4; octets++)
        {
            if (octets > 0 && (at == text.Length || text[at++] != '.'))
                return -1;
            int length = Digits.ReadUpToThree(text, at, out uint octet);
            if (length == 0 || octet > 255)
                return -1;
            (result, at) = ((result << 8) | octet, at + length);
        }

        address = result;
        return at;
    }

    /// <summary>Reads one to four octets, as they may stand before a prefix length.</summary>
    public static bool TryParseShortV4(ReadOnlySpan<char> text, out Ordinal address)
    {
        string full = text.ToString() + string.Concat(Enumerable.Repeat(".0", Math.Max(3 - Characters.Count(text, '.'), 0)));
        bool parsed = ScanV4(full.AsSpan(), out uint value) == full.Length;
        address = value;
        return parsed;
    }

    /// <summary>
    /// Reads a prefix length or, for IPv4, a netmask or wildcard mask. 0.0.0.0 and 255.255.255.255 are netmasks.
    /// </summary>
    public static bool TryParsePrefix(ReadOnlySpan<char> text, int bits, out int prefix)
    {
        if (bits == 32 && ScanV4(text, out uint mask) == text.Length)
        {
            uint hosts = (~mask & (~mask + 1)) == 0 ? ~mask : mask;
            prefix = 32 - Runtime.BitLength(hosts);
            return (hosts & (hosts + 1)) == 0;
        }

        bool parsed = Characters.TryParseDigits(text, 10, 3, out ulong length);
        prefix = (int)length;
        return parsed && prefix <= bits;
    }

    /// <summary>
    /// Reads an IPv6 address in hexadecimal groups at the start of the text, in one pass. Returns its length, or -1.
    /// </summary>
    [MethodImpl(Runtime.Hot)]
    public static int ScanV6(ReadOnlySpan<char> text, out Ordinal address)
    {
        Ordinal head = address = default;
        ulong high = 0, low = 0;
        int at = 0, groups = 0, beforeGap = -1;
        while (groups < 8)
        {
            int length = Digits.ReadUpToFourHex(text, at, out uint group);
            if (length == 0 && beforeGap == groups)
                break;
            if (length == 0)
                return -1;
            (high, low, at, groups) = ((high << 16) | (low >> 48), (low << 16) | group, at + length, groups + 1);
            if (at == text.Length || text[at] != ':' || groups == 8)
                break;
            if (++at < text.Length && text[at] == ':' && beforeGap < 0)
                (head, high, low, beforeGap, at) = (new Ordinal(high, low), 0, 0, groups, at + 1);
        }

        if (beforeGap < 0 ? groups != 8 : groups > 7)
            return -1;
        int shift = 16 * (8 - beforeGap);
        Ordinal front = beforeGap < 0 ? default
            : shift >= 64 ? new Ordinal(head.Low << (shift - 64), 0)
            : new Ordinal((head.High << shift) | (head.Low >> (64 - shift)), head.Low << shift);
        address = front | new Ordinal(high, low);
        return at;
    }

    public static bool TryParseV6(ReadOnlySpan<char> text, out Ordinal address)
    {
        address = default;
        Span<ushort> head = stackalloc ushort[8];
        Span<ushort> tail = stackalloc ushort[8];
        head.Clear();
        int gap = text.IndexOf("::".AsSpan());
        int before = ReadGroups(gap < 0 ? text : text.Slice(0, gap), head, mayEndInV4: gap < 0);
        int after = gap < 0 ? 0 : ReadGroups(text.Slice(gap + 2), tail, mayEndInV4: true);
        if (before < 0 || after < 0 || (gap < 0 ? before != 8 : before + after > 7))
            return false;
        tail.Slice(0, after).CopyTo(head.Slice(8 - after));
        foreach (ushort group in head)
            address = new Ordinal((address.High << 16) | (address.Low >> 48), (address.Low << 16) | group);
        return true;
    }

    [MethodImpl(Runtime.Hot)]
    public static void WriteV4(uint address, TextBuffer text)
    {
        Span<char> into = text.Reserve(Digits.Room);
        int at = 0;
        for (int shift = 24; shift >= 0; shift -= 8)
        {
            at += Digits.WriteShort((byte)(address >> shift), into.Slice(at));
            into[at++] = '.';
        }

        text.Length += at - 1;
    }

    /// <summary>Writes the form of RFC 5952: lower case, with the first longest run of zero groups left out.</summary>
    public static void WriteV6(Ordinal address, TextBuffer text)
    {
        int gap = -1, gapLength = 1;
        for (int group = 0, zeros = 0; group < 8; group++)
        {
            zeros = GroupOf(address, group) == 0 ? zeros + 1 : 0;
            if (zeros > gapLength)
                (gap, gapLength) = (group - zeros + 1, zeros);
        }

        for (int group = 0; group < 8; group++)
        {
            if (group == gap)
            {
                text.Append("::");
                group += gapLength - 1;
                continue;
            }

            if (group > 0 && group != gap + gapLength)
                text.Append(':');
            text.Append(GroupOf(address, group).ToString("x", CultureInfo.InvariantCulture));
        }
    }

    private static ushort GroupOf(Ordinal address, int group) => (ushort)address.BitsFrom(112 - (16 * group));

    private static int ReadGroups(ReadOnlySpan<char> text, Span<ushort> groups, bool mayEndInV4)
    {
        for (int count = 0; !text.IsEmpty && count < 8;)
        {
            int colon = text.IndexOf(':');
            if (colon < 0 && mayEndInV4 && count <= 6 && ScanV4(text, out uint v4) == text.Length)
            {
                (groups[count], groups[count + 1]) = ((ushort)(v4 >> 16), (ushort)v4);
                return count + 2;
            }

            if (!Characters.TryParseDigits(colon < 0 ? text : text.Slice(0, colon), 16, 4, out ulong group)
                || colon == text.Length - 1)
            {
                return -1;
            }

            groups[count++] = (ushort)group;
            if (colon < 0)
                return count;
            text = text.Slice(colon + 1);
        }

        return text.IsEmpty ? 0 : -1;
    }
}
