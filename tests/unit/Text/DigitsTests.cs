using System.Globalization;
using CsCheck;
using Ranges.Tests.Support;
using Ranges.Text;

namespace Ranges.Tests.Text;

/// <summary>The fast ways to read and write numbers, against the plain ones.</summary>
public class DigitsTests
{
    /// <summary>Digits, their neighbours, and characters that are digits in one of their bytes.</summary>
    private static readonly Gen<string> s_nearDigits = Gen
        .Frequency((30, Gen.Char['0', '9']), (1, Gen.Char["/:.- \0\u0130\u3030\uFFFF\uFFCA"])).Array[1, 18]
        .Select(chars => new string(chars));

    [Fact]
    public void Numbers_are_written_as_the_runtime_writes_them()
    {
        IEnumerable<ulong> edges = Enumerable.Range(0, 20)
            .Select(power => (ulong)System.Numerics.BigInteger.Pow(10, power))
            .SelectMany(power => new[] { power - 1, power, power + 1 });
        Assert.All(Enumerable.Range(0, 20_000).Select(number => (ulong)number).Concat(edges).Append(ulong.MaxValue), Agrees);
        Gen.Select(Gen.ULong.Uniform, Gen.Int[0, 63], (bits, shift) => bits >> shift).Check(Agrees, count: 20_000);

        static void Agrees(ulong number)
        {
            char[] room = new char[Digits.Room];
            Assert.Equal(number.ToString(CultureInfo.InvariantCulture), new string(room, 0, Digits.Write(number, room)));
        }
    }

    [Fact]
    public void Digits_are_read_as_the_runtime_reads_them() => s_nearDigits.Check(
        text => Assert.Equal(text.All(char.IsAsciiDigit) ? long.Parse(text, CultureInfo.InvariantCulture) : -1, Digits.Read(text)), count: 50_000);

    [Fact]
    public void A_plain_range_is_what_the_general_parser_makes_of_it()
    {
        Gen<string> octet = Gen.OneOf(
            Gen.Int[0, 300].Select(number => $"{number}"),
            Gen.Int[0, 255].Select(number => $"{number:000}"),
            Gen.Int[0, 255].Select(number => $"{number}"),
            Gen.OneOfConst("", "0001", "7", "7", "7x"));
        Gen<string> address = octet.Array[3, 5].Select(octets => string.Join('.', octets));
        int plain = 0;
        Gen.OneOf(
            Gen.Select(Gen.Const<RangeKind>(IntegerKind.Instance), s_nearDigits, s_nearDigits),
            Gen.Select(Gen.Const<RangeKind>(AddressKind.Instance), address, address)).Check(given =>
        {
            var (kind, start, end) = given;
            var (fast, general) = (new RunList(), new ParseState(TextOptions.Default));
            if (kind.TryAddPlain(start, end, fast))
            {
                plain++;
                Assert.True(kind.TryParseItem($"{start}-{end}", general));
                Assert.Equal(general.Runs.ToArray(), fast.ToArray());
                Assert.Equal(
                    kind is AddressKind ? string.Join('.', start.Split('.').Select(byte.Parse)) : start,
                    fast[0].Series.TextAt(fast[0].Start));
            }
        }, count: 30_000);
        Assert.InRange(plain, 1_000, 30_000);
    }
}
