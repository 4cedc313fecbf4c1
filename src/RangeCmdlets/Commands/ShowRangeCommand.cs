using System.Collections;
using System.Runtime.CompilerServices;
using Ranges.Charts;
using Ranges.Completion;
using Ranges.Display;
using Ranges.Files.Export;
using Ranges.Objects;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Show, "Range", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class ShowRangeCommand : RangeInputCommand
{
    private readonly ChartSink _lists = new();
    private SetSink? _within;
    private int _sets;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Name { get; set; }

    [Parameter]
    [ValidateNotNull]
    [Alias("ListProperty")]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? GroupBy { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? OwnerProperty { get; set; }

    [Parameter]
    public object? Within { get; set; }

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    [ValidateRange(30, 10_000)]
    public int Width { get; set; }

    [Parameter]
    public SwitchParameter Ascii { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    private protected override ColumnChoice ChooseColumns() => base.ChooseColumns() with
    {
        Group = Options.Column(GroupBy, "-GroupBy"),
        Extra = Options.Column(OwnerProperty, "-OwnerProperty") ?? new Column("Owner") { IsOptional = true },
    };

    private protected override void Begin()
    {
        Session.Offer(Range);
        _within = Input.ReadWithin(Within);
        Input.OpenFile = file => Open(file.BaseName, file.Name);
        object?[] given = !IsBound(nameof(Range))
            ? []
            : ObjectModel.Current.Unwrap(Input.Typed(Range)) as object?[] ?? [Input.Typed(Range)];
        object?[] rows = [.. given.Where(item => !TakeList(item, isNamed: Name?.Length > 1))];
        Input.Begin(_lists.For(ChartSink.DefaultLabel, isShownEmpty: false), rows.Length == 0 ? null : ("-Range", rows));
    }

    private protected override void Take(object? input)
    {
        if (!TakeList(input, isNamed: false))
            Input.Take(Deserialized.Is(input, typeof(RangeMap)) ? Deserialized.Revive(input, Session.Kind) : input);
    }

    private protected override void Finish()
    {
        Input.End();
        if (_lists.Lists.Count == 0)
            _lists.For(ChartSink.DefaultLabel, isShownEmpty: true);
        foreach (var (list, name) in _lists.Lists.Zip(Name ?? [], (list, name) => (list, name)))
            list.Label = name;
        var (pools, shared, omitted) = _lists.Arrange(_within?.Content);
        if (OutFile is null)
            Draw(pools, shared ?? [], omitted);
        else if (Paths.Full(SessionState, OutFile) is var path && ShouldProcess(path, "Write file"))
            WriteReport(path, Report(pools, shared, omitted));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteReport(string path, string page) => AtomicFile.WriteText(path, page);

    private void Draw(List<PoolPicture> pools, List<Chart> shared, int omitted)
    {
        var charts = new List<Chart>();
        foreach (PoolPicture pool in pools)
        {
            charts.AddRange(pool.Draw(out int more));
            omitted += more;
        }

        WriteObject(
            new TerminalChart(new TerminalStyle(this, Width, Ascii)).Lines([.. charts, .. shared], omitted, Title),
            enumerateCollection: true);
    }

    private string Report(List<PoolPicture> pools, List<Chart>? shared, int omitted)
    {
        var page = new HtmlPage(Title ?? (pools.Count > 0 ? "Pools" : "Ranges"));
        if (pools.Count > 0)
            new PoolReport(page, Session.Monitor!).Add(pools);
        else
            page.Add(HtmlPage.Note($"As of {HtmlPage.Moment(DateTime.UtcNow)}"));
        if (shared is not null)
            new ListReport(page).Add(shared, omitted);
        return page.ToString();
    }

    /// <summary>Takes what is a whole list or several, and not a row of one.</summary>
    private bool TakeList(object? input, bool isNamed)
    {
        switch (ObjectModel.Current.Unwrap(input))
        {
            case Pool pool:
                _lists.Add(pool);
                return true;
            case IDictionary named when NamedLists.AreLists(named, Input.Columns):
                foreach (var (name, list) in NamedLists.Of(named))
                    Open(name, $"List {Quote.Of(name)}").ReadAll(list);
                return true;
            case var value when isNamed || value is RangeSet || Deserialized.Is(input, typeof(RangeSet)):
                Open(++_sets == 1 ? "set" : $"set {_sets}", "-Range").ReadAll(input);
                return true;
            default:
                return false;
        }
    }

    private RangeReader Open(string label, string source) =>
        Session.Open(new SourceOptions(source) { Columns = Input.Columns }, _lists.For(label, isShownEmpty: GroupBy is null));
}
