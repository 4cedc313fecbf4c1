using CsCheck;
using Ranges.Reading;
using Ranges.Tests.Support;

namespace Ranges.Tests.Text;

/// <summary>Notations that stand for many ranges, against a count of their members one by one.</summary>
public class NotationTests
{
    [Fact]
    public void A_step_takes_every_so_many() => Gen.Select(Gen.Int[0, 120], Gen.Int[9, 60], Gen.Int[1, 9]).Check(given =>
    {
        var (start, span, step) = given;
        int[] members = [.. Enumerable.Range(start, span + 1).Where(number => (number - start) % step == 0)];
        Assert.Equal(new RangeSet(members), new RangeSet($"{start}-{start + span}/{step}"));
        var names = new RangeSet(members.Select(number => $"n{number}").ToArray());
        Assert.Equal(names, new RangeSet($"n[{start}-{start + span}/{step}]"));
        Assert.Equal(names, new RangeSet($"n[{start}:{start + span}:{step}]"));
        Assert.Equal(names, new RangeSet($"n{{{start}..{start + span}..{step}}}"));
    });

    [Fact]
    public void An_octet_pattern_holds_the_addresses_whose_every_octet_fits()
    {
        Gen<(int Low, int High)> octet = Gen.Select(
            Gen.Int[0, 3], Gen.Int[0, 3], (low, span) => span == 3 ? (0, 255) : (low, low + span));
        Gen.Select(octet.Array[3], Gen.OneOfConst(0, 1, 2, 3, 4, 255).Array[3].Array[20]).Check(given =>
        {
            var (octets, probes) = given;
            string text = "10." + string.Join(".", octets.Select(one => one.High == 255 ? "*" : $"{one.Low}-{one.High}"));
            var set = new RangeSet(Arguments.ReadSet(text, null));
            Assert.Equal(octets.Aggregate(1L, (size, one) => size * (one.High - one.Low + 1)), set.Size);
            foreach (int[] probe in probes)
            {
                bool fits = probe.Zip(octets).All(pair => pair.First >= pair.Second.Low && pair.First <= pair.Second.High);
                Assert.Equal(fits, set.Contains("10." + string.Join(".", probe)));
            }
        }, count: 100);
    }

    [Fact]
    public void Every_wildcard_mask_gives_the_prefix_of_its_netmask()
    {
        for (int length = 1; length < 32; length++)
        {
            string wildcard = AddressKind.Instance.AllSeries[0].TextAt(Ordinal.Mask(32 - length));
            Assert.True(AddressText.TryParsePrefix(wildcard, 32, out int prefix));
            Assert.Equal(length, prefix);
        }
    }
}
