using System.ComponentModel;
using System.Globalization;
using System.Net;

namespace Ranges;

/// <summary>An IPv4 or IPv6 address that sorts by number, IPv4 first, and converts to [ipaddress]. Immutable.</summary>
/// <remarks>
/// It derives from Uri for one reason: that is the only type open to derivation which ConvertTo-Json writes as a
/// string. The inherited members are no part of the module's surface.
/// </remarks>
[TypeConverter(typeof(TextConverter))]
public sealed class Address : Uri, IComparable
{
    private readonly string _text;

    // Uri takes a single letter before a colon for a drive; a leading zero spells the same address.
    internal Address(Series series, Ordinal ordinal, string text)
        : base(text[1] == ':' && char.IsLetter(text[0]) ? "0" + text : text, UriKind.RelativeOrAbsolute)
    {
        Series = series;
        Ordinal = ordinal;
        _text = text;
    }

    internal Series Series { get; }

    internal Ordinal Ordinal { get; }

    public static implicit operator IPAddress(Address address) => IPAddress.Parse(address._text);

    public static implicit operator Address(IPAddress address) => Parse(address.ToString());

    public static Address Parse(string text) =>
        AddressKind.Instance.TryParse(text.AsSpan().Trim(), new ParseState(TextOptions.Default), out Run run) && run.Start == run.End
            ? (Address)run.StartValue
            : throw new RangeException(
                ErrorId.InvalidRange,
                $"{Quote.Of(text)} is not an IP address.",
                "Write it in full, like 10.0.0.1 or 2001:db8::1.");

    public int CompareTo(object? obj) => obj switch
    {
        null => 1,
        Address other => new Run(Series, Ordinal).CompareTo(new Run(other.Series, other.Ordinal)),
        _ => CompareTo(Parse(obj.ToString() ?? "")),
    };

    public override bool Equals(object? comparand) =>
        comparand is Address other && Series == other.Series && Ordinal == other.Ordinal;

    public override int GetHashCode() => Ordinal.GetHashCode();

    public override string ToString() => _text;

    /// <summary>Replaces Uri's converter, which would turn text into a plain Uri.</summary>
    internal sealed class TextConverter : TypeConverter
    {
        public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

        public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
            Parse((string)value);
    }
}
