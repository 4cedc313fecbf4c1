using System.Globalization;
using System.Net;
using System.Numerics;

namespace Ranges.Store.Json;

/// <summary>The plain types that a store keeps, by a name of ours. Data can name no type that is not in this list.</summary>
internal static class Scalars
{
    private static readonly CultureInfo s_plain = CultureInfo.InvariantCulture;

    private static readonly (string Name, Type Type, Func<string, object> Parse)[] s_all =
    [
        ("string", typeof(string), text => text),
        ("bool", typeof(bool), text => bool.Parse(text)),
        ("char", typeof(char), text => text[0]),
        ("byte", typeof(byte), text => byte.Parse(text, s_plain)),
        ("sbyte", typeof(sbyte), text => sbyte.Parse(text, s_plain)),
        ("short", typeof(short), text => short.Parse(text, s_plain)),
        ("ushort", typeof(ushort), text => ushort.Parse(text, s_plain)),
        ("int", typeof(int), text => int.Parse(text, s_plain)),
        ("uint", typeof(uint), text => uint.Parse(text, s_plain)),
        ("long", typeof(long), text => long.Parse(text, s_plain)),
        ("ulong", typeof(ulong), text => ulong.Parse(text, s_plain)),
        ("bigint", typeof(BigInteger), text => BigInteger.Parse(text, s_plain)),
        ("float", typeof(float), text => float.Parse(text, s_plain)),
        ("double", typeof(double), text => double.Parse(text, s_plain)),
        ("decimal", typeof(decimal), text => decimal.Parse(text, s_plain)),
        ("datetime", typeof(DateTime), text => DateTime.Parse(text, s_plain, DateTimeStyles.RoundtripKind)),
        ("datetimeoffset", typeof(DateTimeOffset), text => DateTimeOffset.Parse(text, s_plain)),
        ("timespan", typeof(TimeSpan), text => TimeSpan.Parse(text, s_plain)),
        ("guid", typeof(Guid), text => Guid.Parse(text)),
        ("version", typeof(Version), Version.Parse),
        ("address", typeof(Address), Address.Parse),
        ("uri", typeof(Uri), text => new Uri(text, UriKind.RelativeOrAbsolute)),
        ("ipaddress", typeof(IPAddress), IPAddress.Parse),
    ];

    public static string? NameOf(Type type) => Array.Find(s_all, scalar => scalar.Type.IsAssignableFrom(type)).Name;

    public static Type TypeOf(string name) => Find(name).Type;

    public static object Parse(string name, string text) => Find(name).Parse(text);

    public static string Format(object value) => value switch
    {
        DateTime or DateTimeOffset => ((IFormattable)value).ToString("o", s_plain),
        double or float => ((IFormattable)value).ToString("R", s_plain),
        Uri uri and not Address => uri.OriginalString,
        _ => Quote.Invariant(value),
    };

    private static (string Name, Type Type, Func<string, object> Parse) Find(string name) =>
        Array.Find(s_all, scalar => scalar.Name == name) is { Name: not null } found ? found : throw new FormatException($"There is no type {Quote.Of(name)}.");
}
