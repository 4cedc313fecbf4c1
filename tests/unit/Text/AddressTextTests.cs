using System.Net;
using CsCheck;
using Ranges.Reading;
using Ranges.Tests.Support;
using Ranges.Text;

namespace Ranges.Tests.Text;

public class AddressTextTests
{
    [Theory]
    [InlineData(4)]
    [InlineData(16)]
    public void Addresses_mean_what_they_mean_to_the_runtime(int length) =>
        Gen.OneOf(Gen.Const((byte)0), Gen.Const((byte)0), Gen.Byte).Array[length].Check(bytes =>
        {
            var native = new IPAddress(bytes);
            Address address = Address.Parse(native.ToString());
            Assert.Equal(new System.Numerics.BigInteger(bytes, isUnsigned: true, isBigEndian: true), address.Ordinal.Big);
            Assert.Equal(native, (IPAddress)address);
            if (length == 4 || !native.ToString().Contains('.'))
                Assert.Equal(native.ToString(), address.ToString());
        }, count: 5_000);

    [Theory]
    [InlineData("IPAddress 32 lowest")]
    [InlineData("IPAddress 32 highest")]
    [InlineData("IPAddress 128 lowest")]
    [InlineData("IPAddress 128 highest")]
    public void Cidr_blocks_are_exact_and_no_two_could_be_one(string name)
    {
        var universe = Universe.Named(name);
        universe.Lists.Check(list =>
        {
            RangeSet set = universe.SetOf(list);
            string[] blocks = [.. BlockText.CidrItems(set.Snapshot().Runs())];
            Assert.Equal(Universe.Model(list), blocks.SelectMany(block => universe.Model(new RangeSet(block))));
            Assert.All(blocks.Select(block => block.Split('/')), block =>
                Assert.False(set.Contains(new RangeSet(Arguments.ReadSet($"{block[0]}/{int.Parse(block[1], null) - 1}", AddressKind.Instance)))));
        });
    }
}
