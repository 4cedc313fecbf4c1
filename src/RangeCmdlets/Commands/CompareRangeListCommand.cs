using System.Management.Automation.Language;
using Ranges.Completion;
using Ranges.Display;
using Ranges.Lists;
using Ranges.Output;

namespace Ranges.Commands;

[Cmdlet(VerbsData.Compare, "RangeList", SupportsShouldProcess = true)]
[OutputType(typeof(CompareRow))]
public sealed class CompareRangeListCommand : SweepCommand
{
    private NamedLists? _lists;
    private CompareView? _view;
    private WithinBounds? _within;

    [Parameter(Position = 0)]
    public object? List { get; set; }

    [Parameter(Position = 1, ValueFromRemainingArguments = true)]
    public object? AdditionalList { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Name { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? ListProperty { get; set; }

    [Parameter]
    public Consolidation Consolidate { get; set; }

    [Parameter]
    public CompareFilter Show { get; set; }

    [Parameter]
    [Alias("Wit", "With", "Withi")]
    public object? Within { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? WithinGroupBy { get; set; }

    private protected override ColumnChoice ChooseColumns() =>
        base.ChooseColumns() with { Extra = Options.Column(ListProperty, "-ListProperty") };

    private protected override void Begin()
    {
        BeginOutput(row => Write((CompareRow)row));
        _lists = new NamedLists(
            Input, Name, index => new ListSink(Lists, index, OutFile is null ? KeptData.Rows : KeptData.None));
        object?[]? several = IsBound(nameof(AdditionalList)) ? SeveralLists() : null;
        _lists.Offer(several ?? List);
        _within = WithinArgument.Read(Input, Within, WithinGroupBy);
        if (ListProperty is not null)
        {
            Input.Begin(_lists.ByColumn(), Input.Given(nameof(List), List));
            return;
        }

        if (several is not null)
        {
            _lists.ReadEach(several);
        }
        else if (IsBound(nameof(List)))
        {
            _lists.ReadAll(TypedText.Restore(List, MyInvocation, digitsAreText: Input.DigitsAreText, namesLists: true));
        }
        else if (!Input.HasOtherInput)
        {
            throw Options.Invalid(
                "There are no lists to compare.", "Give them in -List or -Path, or pipe in rows with -ListProperty.");
        }

        Input.Begin(_lists.ByColumn(), null);
        Input.OpenFile = _lists.Open;

        // Format-Table takes its views when it begins, so the view is made now where the names are known.
        if (Input.HasFiles)
            Input.Files.ForEach(file => _lists.Reserve(file));
        if (!Input.IsPiped && OutFile is null)
            _view = new CompareView(_lists.Names(), GroupBy is not null, this);
    }

    private protected override void Take(object? input)
    {
        if (ListProperty is not null || ObjectModel.Current.Unwrap(input) is FileInfo)
            Input.Take(input);
        else
            _lists!.ReadPiped(input);
    }

    private protected override void Finish()
    {
        Input.End();
        ListNames names = _lists!.Names();
        if (ListProperty is not null && names.Names is [var only])
            WriteWarning($"Every row is in the list {Quote.Of(only)}, so nothing can differ. To count a list that has no rows, name all lists in -Name.");
        _view ??= OutFile is null ? new CompareView(names, GroupBy is not null, this) : null;
        var rule = new MergeRule(Consolidate, KeepsMembers: OutFile is null);
        Run(
            new CompareSweep(names.Names.Count, rule, Show, Output.SinkFor(Lists, new SweepShape(names))),
            _within?.For(Lists.Groups));
    }

    private void Write(CompareRow row)
    {
        PSObject presented = _view!.Present(row);
        RowColumns.AddGroupNote(presented, Input.Columns.Group, row.Group);
        WriteObject(presented);
    }

    /// <summary>Compare-RangeList $a $b: each argument is one list, whatever it holds.</summary>
    private object?[] SeveralLists()
    {
        ExpressionAst[]? typed = TypedArguments.ByPosition(MyInvocation);
        int skipped = IsPositional(nameof(List)) ? 1 : 0;
        object?[] further = RemainingArguments.Split(AdditionalList, MyInvocation, typed?.Length - skipped);
        if (ListProperty is not null)
        {
            throw Options.Invalid(
                "-ListProperty finds the lists among one set of rows, but several were given.",
                "Leave it out, or join the rows with +.");
        }

        object?[] lists = IsBound(nameof(List)) ? [List, .. further] : further;
        int named = lists.Length - (typed?.Length ?? 0);
        return [.. lists.Select((list, index) => index < named || named < 0
            ? Input.Typed(list)
            : TypedText.Restore(list, [typed![index - named]], Input.DigitsAreText))];
    }
}
