using CsCheck;
using Ranges.Reading;
using Ranges.Sets;
using Ranges.Tests.Support;

namespace Ranges.Tests.Text;

public class ParserFuzzTests
{
    private static readonly string[] s_pieces =
    [
        "0", "1", "5", "9", "00", "007", "12", "31", "255", "2026", "9999", "0001", "9223372036854775807", "99999999999999999999", "0x",
        "ff", "e", "E+", "inf", "to", " to ",
        "-", "-", "--", "..", ".", ".", ",", ",", ";", " ", " ", "/", ":", "::", "[", "]", "[1-3]", "+", "*", "#", "'", "(", ")", "=", "T",
        "Z", "–", "−", "\u00A0", "\n", "\0", "\uD83D", "٣",
        "web", "WEB", "a", "ı", "tel:", ";ext=1", "Jan", "pm", "10.0.0.1", "2001:db8", "2026-01-31", "9999-12-31", "0001-01-01", "23:59",
        "24:00", "00:15:5D:00:00:01", "+1425555", "/24",
        "10.9.", ".*", "1-9", "/2", "/0.0.0.255", "{", "}", "{1..3}", "[01:03]", "(old)", "!", "&", "<", "\\", "１", "（", "～", "+1 425 555 0100",
        " - ", "524,288-", "::ffff:", "46076",
    ];

    public static TheoryData<string> Kinds => ["inferred", .. KindCatalog.Names, "Time/15"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Any_text_gives_one_of_our_errors_or_a_set_that_reads_back(string name)
    {
        int sets = 0;
        Gen.Select(Gen.OneOfConst(s_pieces).Array[0, 7].Select(string.Concat), Gen.Int[0, 2]).Check(given =>
        {
            var (text, form) = given;
            object input = form == 0
                ? new Dictionary<string, object> { ["Start"] = text[..(text.Length / 2)], ["End"] = text[(text.Length / 2)..] }
                : text;
            if (TryRead(input, KindCatalog.Find(name)) is { IsEmpty: false } set)
            {
                sets++;
                Assert.True(Arguments.ReadSet(set.ToString(), set.Kind).SetEquals(set), $"'{text}' gave '{set}'");
            }
        }, count: 25_000);
        Assert.InRange(sets, 50, int.MaxValue);
    }

    [Theory]
    [InlineData("yyyyMMdd")]
    [InlineData("HHmm")]
    [InlineData("yyyy")]
    [InlineData("yyyyMMddHHmmss")]
    [InlineData("x")]
    [InlineData("U")]
    [InlineData("%")]
    [InlineData("'d")]
    public void Any_text_or_number_under_a_date_format_is_read_or_has_a_fault(string format)
    {
        var options = new TextOptions { DateFormats = [format] };
        RangeKind kind = DateFormats.KindOf([format]);
        Gen.Select(Gen.OneOfConst(s_pieces).Array[1, 4].Select(string.Concat), Gen.Long).Check(given =>
        {
            var state = new ParseState(options);
            Assert.True(ListParser.TryParse(kind, given.Item1, state) || state.Fault is { Text: not null });
            Assert.True(!kind.TryConvert(given.Item2, state, out Run value) || value.End <= value.Series.Last);
        }, count: 2_000);
    }

    /// <summary>Time is not measured here; at this length, anything quadratic would not end.</summary>
    [Theory]
    [MemberData(nameof(Kinds))]
    public void Very_long_text_is_read_or_refused(string name)
    {
        string[] units =
        [
            "1", "-", "1-", "1 - ", " ", "[", "[1]", "a[1,", "1,", "1 ", "..", ":", "1:", "to ", "tel:;a", "2026-01-31 ",
            "(", "1(a) ", "a(1", "a1?", "a1:1", "{1..", "{1", "*.", "1/", "１", "+1 ", "150,100-200,", "a1/", "a1 ",
        ];
        foreach (string unit in units)
        {
            string text = string.Concat(Enumerable.Repeat(unit, 300_000 / unit.Length));
            Assert.InRange(TryRead(text, KindCatalog.Find(name))?.RangeCount ?? 0, 0, 3);
        }
    }

    [Fact]
    public void Sets_of_names_of_mixed_patterns_keep_exactly_their_members()
    {
        Gen<string> number = Gen.Select(
            Gen.Int[0, 12],
            Gen.Int[0, 5],
            (value, form) => form == 0 ? $"{value:00}" : form == 1 ? $"{value + 95}" : $"{value}");
        Gen.Select(
            Gen.OneOfConst("web{0}", "web{0}.dc{1}", "r{0}n{1}x", "a{0}-a{1}", "{0}", "*{0}", "gateway"),
            number,
            number,
            (pattern, a, b) => string.Format(null, pattern, a, b)).Array[0, 25].Check(names =>
        {
            SetContent set = Arguments.ReadSet(
                names.Select(name => new Dictionary<string, object> { ["Start"] = name, ["End"] = name }).ToArray(), LabelKind.Instance);
            string[] expected = [.. names.Distinct().Order(StringComparer.Ordinal)];
            Assert.Equal(expected, Members(set));
            Assert.Equal(expected, Members(Arguments.ReadSet(set.ToString(), LabelKind.Instance)));
            Assert.Equal(
                expected,
                Members(Arguments.ReadSet(set.Runs().Select(run => run.ToString()).ToArray(), LabelKind.Instance)));
        }, count: 1_000);

        static IEnumerable<string> Members(SetContent set) =>
            set.Runs().SelectMany(run => run.Members()).Cast<string>().Order(StringComparer.Ordinal);
    }

    private static SetContent? TryRead(object input, RangeKind? kind)
    {
        try
        {
            return Arguments.ReadSet(input, kind);
        }
        catch (RangeException)
        {
            return null;
        }
    }
}
