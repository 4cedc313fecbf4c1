using CsCheck;
using Ranges.Reading;
using Ranges.Sets;
using Ranges.Tests.Support;
using Ranges.Text;

namespace Ranges.Tests.Text;

public class FoldingTests
{
    [Fact]
    public void Folded_names_read_back_equal()
    {
        Gen<string> number = Gen.Select(
            Gen.Int[7, 11],
            Gen.Int[0, 5],
            (value, form) => form == 0 ? $"{value:00}" : form == 1 ? $"{value + 90}" : $"{value}");
        Gen<string> pattern = Gen.OneOfConst(
            "r{0}n{1}", "R{0}n{1}", "dc{0}-r{1}-u{2}.lab", "a{0}-a{1}", "{0}x{1}", "{0}", "*{0}", "gateway");
        Gen<string> name = Gen.Select(pattern, number, number, number, (text, a, b, c) => string.Format(null, text, a, b, c));
        Gen.Select(name.Array[1, 120], Gen.OneOfConst<int?>(null, 20), Gen.Int[2, 3]).Check(given =>
        {
            var (names, maxLength, minimumRun) = given;
            SetContent set = SetContent.Of(names.Select(LabelName.ByLastNumber));
            AssertReadsBack(set, new TextStyle { MaxLength = maxLength, MinimumRun = minimumRun });
        }, count: 500);
    }

    [Fact]
    public void A_full_grid_is_one_item() =>
        Gen.Select(Gen.Int[2, 12], Gen.Int[2, 12], Gen.Int[10, 99]).Check(given =>
        {
            string grid = $"d[1-{given.Item1}]r[1-{given.Item2}]n[01-{given.Item3}]";
            Assert.Equal([grid], SetText.Lines(Arguments.ReadSet(grid, null), RangeStringFormat.Folded, TextStyle.Default));
        }, count: 20);

    [Theory]
    [InlineData("66,000 ranges", "r[1-40]n[1-2000/2],r[41-66]n[1-2000/2]")]
    [InlineData("nine numbers", "a1b[1-2]c[1-2]d[1-2]e[1-2]f[1-2]g[1-2]h[1-2]i[1-2],a2b[1-2]c[1-2]d[1-2]e[1-2]f[1-2]g[1-2]h[1-2]i[1-2]")]
    public void Folding_stops_at_what_can_be_read(string description, string text)
    {
        SetContent set = Arguments.ReadSet(text, null);
        Assert.True(LabelFolder.Fold(set.CanonicalRuns(), TextStyle.Default).Count() == 2, description);
        AssertReadsBack(set, TextStyle.Default);
    }

    private static void AssertReadsBack(SetContent set, TextStyle style)
    {
        string[] lines = [.. SetText.Lines(set, RangeStringFormat.Folded, style)];
        Assert.True(Arguments.ReadSet(lines, LabelKind.Instance).SetEquals(set), string.Join("\n", lines));
    }
}
