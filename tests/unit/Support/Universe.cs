using CsCheck;
using Ranges.Reading;
using Ranges.Sets;

namespace Ranges.Tests.Support;

/// <summary>
/// A few neighbouring members of one kind, numbered from 0, so that a model can hold sets of them as plain numbers.
/// </summary>
internal sealed record Universe(RangeKind Kind, string[] Members)
{
    private const int Width = 40;

    private static readonly Dictionary<string, Universe> s_all = Create();

    public static TheoryData<string> Names => [.. s_all.Keys];

    /// <summary>Lists of ranges that may overlap, touch and reach the universe's ends.</summary>
    public Gen<(int Start, int End)[]> Lists =>
        Gen.Select(Gen.Int[0, Members.Length - 1], Gen.Int[0, 7], (start, more) => (start, Math.Min(start + more, Members.Length - 1))).Array[0, 8];

    public static Universe Named(string name) => s_all[name];

    public static SortedSet<int> Model(IEnumerable<(int Start, int End)> list) =>
        [.. list.SelectMany(range => Enumerable.Range(range.Start, range.End - range.Start + 1))];

    public string TextOf((int Start, int End) range) => $"{Members[range.Start]}..{Members[range.End]}";

    public SetContent Read(string text) => Arguments.ReadSet(text, Kind);

    public RangeSet SetOf(IEnumerable<(int Start, int End)> list) => new(Read(string.Join(",", list.Select(TextOf))));

    public int IndexOf(Series series, Ordinal ordinal) => Array.IndexOf(Members, series.TextAt(ordinal));

    public (int Start, int End) IndexesOf(Run run) => (IndexOf(run.Series, run.Start), IndexOf(run.Series, run.End));

    public SortedSet<int> Model(RangeSet set) => Model(set.Snapshot().Runs().Select(IndexesOf));

    private static Dictionary<string, Universe> Create()
    {
        var all = new Dictionary<string, Universe>
        {
            ["Integer round zero"] = Of(IntegerKind.Instance, index => $"{index - 20}".Replace('−', '-')),
            ["Label across digit counts"] = Of(LabelKind.Instance, index => $"web{index + 80}"),
            ["Label padded"] = Of(LabelKind.Instance, index => $"*{index + 60:000}"),
            ["Label of 38 digits"] = Of(LabelKind.Instance, index => $"n{new string('9', 36)}{index + 60}"),
        };
        RangeKind[] kinds =
        [
            IntegerKind.Instance, DateKind.Instance, TimestampKind.Instance, TimeKind.WithStep(1), TimeKind.WithStep(30),
            AddressKind.Instance, MacAddressKind.Instance,
            new ListKind("Region", [.. Enumerable.Range(0, Width).Select(index => $"eu-west {(char)('a' + (index / 26))}{(char)('a' + (index % 26))}")]),
            new ScriptKind(
                "Code",
                value => value is string and ['k', ..] text && int.TryParse(text[1..], out int number) ? number : null,
                number => $"k{number}",
                0,
                500),
        ];
        foreach (Series series in kinds.SelectMany(kind => kind.AllSeries))
        {
            all[$"{series.Kind} {series.AddressBits} lowest"] = Of(series.Kind, index => series.TextAt((ulong)index));
            all[$"{series.Kind} {series.AddressBits} highest"] = Of(
                series.Kind, index => series.TextAt(series.Last - (ulong)(Width - 1 - index)));
        }

        return all;
    }

    private static Universe Of(RangeKind kind, Func<int, string> member) =>
        new(kind, [.. Enumerable.Range(0, Width).Select(member)]);
}
