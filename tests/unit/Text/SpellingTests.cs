using Ranges.Reading;

namespace Ranges.Tests.Text;

/// <summary>Spellings of values in cells, and the ones that must not be guessed.</summary>
public class SpellingTests
{
    [Theory]
    [InlineData("1000", "1,000")]
    [InlineData("1000", "1 000")]
    [InlineData("1000", "1'000")]
    [InlineData("1000", "1000.0")]
    [InlineData("1000", "1.000,00")]
    [InlineData("1999", "1.999E+03")]
    [InlineData("-1234567", "-1.234.567")]
    [InlineData("1000,2000000", "1.000", "2.000.000")]
    [InlineData("1,7", "1.000", "7.0")]
    [InlineData("2026-01-31", "31.01.2026")]
    [InlineData("2026-01-31", "1/31/2026")]
    [InlineData("2026-01-31", "31-Jan-2026")]
    [InlineData("2026-01-31", "Saturday, January 31, 2026")]
    [InlineData("2026-04-03,2026-04-25", "03/04/2026", "25/04/2026")]
    [InlineData("2026-03-04,2026-04-25", "03/04/2026", "04/25/2026")]
    [InlineData("2026-01-31T21:05:00", "1/31/2026 9:05:00 PM")]
    [InlineData("2026-01-31T23:00:00", "2026-02-01T00:00:00.5+01:00")]
    [InlineData("00:30,21:00", "12:30 am", "9pm")]
    [InlineData("+14255550100", "+1 (425) 555-0100")]
    public void A_column_is_read_as(string expected, params string[] cells) => Assert.Equal(expected, Read(cells));

    [Theory]
    [InlineData("AmbiguousValue", "1.000")]
    [InlineData("AmbiguousValue", "1,000", "2.000,0")]
    [InlineData("AmbiguousValue", "03/04/2026", "05/06/2026")]
    [InlineData("AmbiguousValue", "25/04/2026", "03/04/2026", "04/25/2026")]
    [InlineData("InvalidRange", "1,5")]
    [InlineData("InvalidRange", "1e3")]
    [InlineData("InvalidRange", "1.2E+04")]
    [InlineData("InvalidRange", "9223372036854775808")]
    [InlineData("InvalidRange", "2026-02-30")]
    [InlineData("InvalidRange", "5", "6", "1/10/2026")]
    [InlineData("InvalidRange", "#DIV/0!")]
    [InlineData("KindMismatch", "5", "web01")]
    [InlineData("KindMismatch", "2026-01-31", "2026-02-01 10:00")]
    public void A_column_is_refused_as(string id, params string[] cells) =>
        Assert.Equal(id, Assert.Throws<RangeException>(() => Read(cells)).ErrorId);

    [Fact]
    public void A_row_far_beyond_the_sample_settles_the_order_of_dates() =>
        Assert.Equal("2026-04-03,2026-04-25", Read([.. Enumerable.Repeat("03/04/2026", 5 * Limits.KindSample), "25/04/2026"]));

    [Theory]
    [InlineData("9-17")]
    [InlineData("24:00")]
    [InlineData("09:60")]
    public void Text_is_no_time(string text) =>
        Assert.Equal("InvalidRange", Assert.Throws<RangeException>(() => Arguments.ReadSet(text, TimeKind.WithStep(1))).ErrorId);

    [Theory]
    [InlineData("AmbiguousValue", "2026-01-30 09:00-12:00")]
    [InlineData("AmbiguousValue", "10.0.0.0 255.255.255.0")]
    [InlineData("AmbiguousValue", "10.0.0.0 0.0.0.255")]
    [InlineData("AmbiguousValue", "5 -7")]
    [InlineData("InvalidRange", "1/10")]
    public void List_text_with_a_likelier_second_meaning_is_refused(string id, string text) =>
        Assert.Equal(id, Assert.Throws<RangeException>(() => new RangeSet(text)).ErrorId);

    [Theory]
    [InlineData("2026-01-30T08:00:00", "2026-01-30T03:00-05:00")]
    [InlineData("2026-01-30T08:00:00", "2026-01-30 03:00:00-05:00")]
    [InlineData("10.0.0.0,255.255.255.0", "10.0.0.0, 255.255.255.0")]
    [InlineData("10.0.0.0-10.255.255.255", "010/8")]
    public void Its_plain_neighbours_are_read(string expected, string text) =>
        Assert.Equal(expected, new RangeSet(text).ToString());

    [Fact]
    public void A_shift_that_ends_when_it_starts_is_neither_empty_nor_a_day()
    {
        var state = new ParseState(new TextOptions { EndExclusive = true });
        Assert.False(TimeKind.WithStep(1).TryParseItem("09:00-09:00", state));
        Assert.Equal(ErrorId.AmbiguousValue, state.Fault!.Id);
    }

    private static string Read(string[] cells) =>
        Arguments.ReadSet(cells.Select(cell => new Dictionary<string, object> { ["Start"] = cell, ["End"] = cell }).ToArray(), null).ToString();
}
