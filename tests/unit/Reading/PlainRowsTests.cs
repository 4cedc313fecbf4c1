using System.Text;
using Ranges.Files.Import;
using Ranges.Reading;

namespace Ranges.Tests.Reading;

/// <summary>Large files are read in blocks, where their rows allow. That must give just what reading row by row does.</summary>
public class PlainRowsTests
{
    private static readonly string[] s_oddLines =
    [
        "", " ", "# note", "#998,1,2,x", "-----", "Name,Start,End,Note", "Total,1,2,", "a,,,", "a,5,,x", "a,9,3,x", "a,1,2", "a,1,2,x,", "a, 1 ,2,x",
        "a,007,8,x", "a,1,2,x # why", "a,1,2,\"x # y\"", "\uFEFFa,1,2,x", "é,1,2,ü", "some words here,,,", "a,\"1\",\"2\",\"\"\"\"",
        "a,1,2, \"x,y\"", "a,=\"1\",2,x", "a,1,2,5\" disk", "a,1,2,\"two\nlines\"", "a,1,2,x,y", "a,1,2,\"open",
    ];

    [Fact]
    public void Blocks_give_the_rows_warnings_and_errors_of_the_ordinary_reading()
    {
        long plainRows = 0;
        for (int seed = 0; seed < 24; seed++)
        {
            var random = new Random(seed);
            string text = Table(random);
            ColumnChoice columns = seed % 3 == 0 ? new ColumnChoice { Text = new Column("Start") } : ColumnChoice.None;
            var (inBlocks, byRows) =
                (new BulkRecorder { CutsLines = seed % 5 == 0, Every = random.Next(50, 5_000) }, new Recorder());
            Read(text, columns, inBlocks);
            Read(text, columns, byRows);
            Assert.Equal(byRows.Seen, inBlocks.Seen);
            plainRows += inBlocks.PlainRows;
        }

        Assert.InRange(plainRows, 100_000, long.MaxValue);
    }

    [Fact]
    public void Blocks_of_list_text_do_so_too()
    {
        string[] odd = ["", " ", "# note", "#998", "-----", "5 # why", " 7", "1,2 3", "007", "9-3", "x", "\"5\"", "\uFEFF5", "5;6", "Total", "5\" disk"];
        long plainRows = 0;
        for (int seed = 0; seed < 16; seed++)
        {
            var random = new Random(seed);
            string lineEnd = seed % 2 == 0 ? "\n" : "\r\n", mark = seed % 3 == 0 ? $"{Lines.KindMark} Integer{lineEnd}" : "";
            int oddKinds = odd.Length - (seed % 4 == 0 ? 0 : 1), rarity = seed % 5 == 0 ? 12 : 400;
            IEnumerable<string> lines = Enumerable.Range(0, 20_000).Select(
                row => row > 6_000 && random.Next(rarity) == 0 ? odd[random.Next(oddKinds)] : $"{random.Next(1_000_000)}-{1_000_000 + row}");
            string text = mark + string.Join(lineEnd, lines) + (random.Next(2) == 0 ? lineEnd : "");
            var (inBlocks, byRows) = (new BulkRecorder { Every = random.Next(50, 5_000) }, new Recorder());
            Read(text, ColumnChoice.None, inBlocks, FileFormat.Text);
            Read(text, ColumnChoice.None, byRows, FileFormat.Text);
            Assert.Equal(byRows.Seen, inBlocks.Seen);
            Assert.Contains("f: read as list text.", byRows.Seen);
            plainRows += inBlocks.PlainRows;
        }

        Assert.InRange(plainRows, 100_000, long.MaxValue);
    }

    [Theory]
    [InlineData("Integer", "0123456789-", "10-200")]
    [InlineData("IPAddress", "0123456789./-", "10.20.0.0/16")]
    [InlineData("IPAddress", "0129.-", "10.0.0.1-10.0.0.200")]
    [InlineData("IPAddress", "0129afFg:/`@٠", "2001:db8::ff00:0/112")]
    [InlineData("IPAddress", "01f:.", "1:2:3:4:5:6:7:8")]
    [InlineData("Date", "01239-/", "2024-02-29")]
    [InlineData("Date", "01239-/", "2024-02-28/2024-03-01")]
    [InlineData("DateTime", "012369-:TZ ", "2024-12-31T23:59:59")]
    public void A_plain_item_is_what_the_general_parser_makes_of_it(string name, string alphabet, string sample)
    {
        RangeKind kind = KindCatalog.Find(name)!;
        var random = new Random(1);
        int plain = 0;
        for (int round = 0; round < 30_000; round++)
        {
            string text = sample;
            for (int change = random.Next(4); change > 0 && text.Length > 0; change--)
            {
                int at = random.Next(text.Length);
                text = text.Remove(at, random.Next(Math.Min(3, text.Length - at + 1))).Insert(
                    at, random.Next(3) == 0 ? "" : $"{alphabet[random.Next(alphabet.Length)]}");
            }

            var runs = new RunList();
            if (!kind.TryAddPlain(text.AsSpan(), runs))
            {
                Assert.Equal(0, runs.Count);
                continue;
            }

            // Asking for the networks turns the plain path off.
            var general = new ParseState(TextOptions.Default) { Networks = [], KindWasInferred = true, Warn = (_, warning) => Assert.Fail(warning) };
            Assert.True(ListParser.TryParse(kind, text.AsSpan(), general), text);
            Assert.Equal(general.Runs.ToArray(), runs.ToArray());
            plain++;
        }

        Assert.InRange(plain, 1_000, 29_000);
    }

    private static string Table(Random random)
    {
        var (lineEnd, quote) = (random.Next(2) == 0 ? "\n" : "\r\n", random.Next(3) == 0 ? "\"" : "");
        int oddKinds = s_oddLines.Length - (random.Next(4) == 0 ? 0 : 6), rarity = random.Next(4) == 0 ? 12 : 400;
        var text = new StringBuilder("Name,Start,End,Note" + lineEnd);
        for (int row = 0; row < 20_000; row++)
        {
            int start = random.Next(1_000_000);
            text.Append(row > 2_000 && random.Next(rarity) == 0
                ? s_oddLines[random.Next(oddKinds)]
                : FormattableString.Invariant($"'{(char)random.Next('A', 'z')}','{start}',{start + 9},'n{row}'").Replace("'", quote));
            text.Append(row < 19_999 || random.Next(2) == 0 ? lineEnd : "");
        }

        return text.ToString();
    }

    private static void Read(string text, ColumnChoice columns, Recorder sink, FileFormat format = FileFormat.Csv)
    {
        var session = new ReadSession(ReadOptions.Default, sink);
        RangeReader reader = session.Open(
            new SourceOptions("f") { Columns = columns, OnBadRow = error => sink.Seen.Add(error.Message) }, sink);
        try
        {
            var job = new ImportJob("f", new ImportOptions(), reader, sink, () => -1);
            RangeFile.ReadText(new MemoryStream(Encoding.UTF8.GetBytes(text)), format, job);
            reader.Complete();
            session.Finish();
        }
        catch (RangeException error)
        {
            sink.Seen.Add(error.Message);
        }
    }

    private class Recorder : IRowSink, IWorkMonitor
    {
        public List<string> Seen { get; } = [];

        public bool IsVerbose => true;

        public void Accept(Row row, in ParsedRow parsed) =>
            Seen.Add($"{row.Place} {row.Source} {string.Join(" ", parsed.AllRuns())}");

        public void Warn(string message) => Seen.Add(message);

        public void Verbose(string message) => Seen.Add(message);

        public void Pulse(string activity, double fraction = -1)
        {
        }

        public void ThrowIfStopped()
        {
        }
    }

    private sealed class BulkRecorder : Recorder, IPlainRowSink
    {
        public bool CutsLines { get; init; }

        /// <summary>How many rows it takes at once, before one must come by itself.</summary>
        public int Every { get; init; }

        public long PlainRows { get; private set; }

        public int Accept(in PlainRows rows)
        {
            int count = Math.Min(rows.Runs.Length, Every);
            for (int i = 0; i < count; i++)
                Seen.Add($"f, row {rows.FirstNumber + i} {rows.LineAt(i)} {rows.Runs[i]}");
            PlainRows += count;
            return count;
        }
    }
}
