using System.Text;
using Ranges.Files.Import;
using Ranges.Lists;
using Ranges.Lists.Streaming;
using Ranges.Objects;
using Ranges.Reading;
using Ranges.Reading.Sinks;
using Ranges.Tests.Support;
using Ranges.Text;

namespace Ranges.Tests.Lists;

/// <summary>A sweep over files as they are read must give just what it gives over their sorted ranges, or else give up.</summary>
public class StreamingTests
{
    private static readonly Func<bool, IResultSink, Sweep>[] s_sweeps =
    [
        (hasSecond, sink) => new OverlapSweep(hasSecond, sink),
        (hasSecond, sink) => new OverlappedSweep(hasSecond, sink),
        (_, sink) => new MergeSweep(MergeRule.Adjacent, sink),
        (_, sink) => new MergeSweep(new MergeRule(Consolidation.None), sink),
    ];

    [Fact]
    public void Sorted_files_give_the_results_and_rows_of_the_ordinary_way()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            string[] files = Files(random, isSorted: true);
            Func<bool, IResultSink, Sweep> sweep = s_sweeps[seed % s_sweeps.Length];
            Assert.Equal(Whole(files, sweep), Streamed(files, sweep, batchSize: random.Next(1, 700)));
        }
    }

    [Fact]
    public void Files_with_a_row_out_of_order_give_those_results_or_none()
    {
        int refused = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            string[] files = Files(random, isSorted: false);
            Func<bool, IResultSink, Sweep> sweep = s_sweeps[seed % s_sweeps.Length];
            try
            {
                Assert.Equal(Whole(files, sweep), Streamed(files, sweep, batchSize: random.Next(1, 700)));
            }
            catch (CannotStreamException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 10, 50);
    }

    [Fact]
    public void Rows_are_freed_behind_the_sweep_but_for_those_of_ranges_still_open()
    {
        string Rows(int longEvery) => "Start,End,Note\n" + string.Concat(Enumerable.Range(0, 20_000).Select(
            row => FormattableString.Invariant($"{10 * row},{(row % longEvery == 0 ? 1_000_000 : 10 * row + 12)},n{row}{new string('x', 500)}\n")));
        string[] files = [Rows(longEvery: 15_000)];
        Assert.Equal(Whole(files, s_sweeps[0]), Streamed(files, s_sweeps[0], batchSize: 100, memoryLimit: 4 << 20));
        Assert.Throws<CannotStreamException>(() => Streamed([Rows(longEvery: 500)], s_sweeps[1], batchSize: 100, memoryLimit: 4 << 20));
    }

    [Fact]
    public void A_bad_row_is_found_even_where_the_sweep_has_no_need_of_it()
    {
        string late = "Start,End\n" + string.Concat(Enumerable.Range(10, 20_000).Select(row => $"{row},{row}\n")) + "30000,x\n";
        Assert.Throws<RangeException>(() => Streamed(["Start,End\n1,2\n", late], s_sweeps[1], batchSize: 100));
    }

    /// <summary>Lists are of any length, since a short one ends before the kind is known.</summary>
    private static string[] Files(Random random, bool isSorted)
    {
        bool areAddresses = random.Next(3) == 0;
        return [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => File(random, random.Next(3) == 0 ? random.Next(1, 40) : 4_000))];

        string File(Random random, int count)
        {
            string lineEnd = random.Next(2) == 0 ? "\n" : "\r\n", padding = new('x', random.Next(2) * 300);
            var lines = new List<string>();
            for (int row = 0, start = 1; row < count; row++, start += random.Next(4) * 4_000 / count * 3)
            {
                int end = start + (random.Next(1_500) == 0 ? 10_000 : random.Next(12));
                string note = random.Next(500) switch { 0 => "é", 1 => "\"a,b\"", _ => $"n{row}{padding}" };
                lines.Add($"{Spell(start, row > count / 2)},{Spell(end, row > count / 2)},{note}{lineEnd}");
            }

            if (!isSorted && random.Next(count) is var from)
                lines.Insert(Math.Min(from + random.Next(random.Next(2) == 0 ? 8 : 2_000), count), lines[from]);
            return "Start,End,Note" + lineEnd + string.Concat(lines);
        }

        string Spell(int value, bool isLate) => !areAddresses ? Quote.Invariant(value)
            : isLate ? $"2001:db8::{value:x}"
            : $"10.0.{value >> 8}.{value & 255}";
    }

    private static List<string> Whole(string[] files, Func<bool, IResultSink, Sweep> sweep)
    {
        var results = new List<string>();
        var session = new ReadSession(ReadOptions.Default);
        using var store = new ListStore(new MemoryBudget(long.MaxValue, () => new MemorySpillFile()));
        for (int list = files.Length - 1; list >= 0; list--)
            Read(files, list, session, store);
        session.Finish();
        sweep(files.Length > 1, SinkOf(store, results)).Run(store);
        return results;
    }

    private static List<string> Streamed(string[] files, Func<bool, IResultSink, Sweep> sweep, int batchSize, long memoryLimit = long.MaxValue)
    {
        var results = new List<string>();
        var session = new ReadSession(ReadOptions.Default);
        using var lists = new StreamedLists(memoryLimit, _ => { }) { BatchSize = batchSize };
        foreach (int list in Enumerable.Range(0, files.Length).Reverse())
            lists.AddReader(list, () => Read(files, list, session, lists));
        lists.Run(session.Finish, () => sweep(files.Length > 1, SinkOf(lists, results)));
        return results;
    }

    private static void Read(string[] files, int list, ReadSession session, IListStore store)
    {
        RangeReader reader = session.Open(new SourceOptions($"f{list}"), new ListSink(store, list, KeptData.Rows));
        var job = new ImportJob($"f{list}", new ImportOptions { IsStreamed = store is StreamedLists }, reader, null, () => -1);
        RangeFile.ReadText(new MemoryStream(Encoding.UTF8.GetBytes(files[list])), FileFormat.Csv, job);
        reader.Complete();
    }

    private static ObjectSink SinkOf(IListStore store, List<string> results) => new(
        store,
        result => results.Add(result is Overlap pair ? $"{pair} {Describe(pair.Left)} {Describe(pair.Right)}" : Describe((Range)result)));

    private static string Describe(Range range) => range.RawData is FileRow row ? $"{range} {row.Number} {row}" : $"{range}";
}
