using Ranges.Allocating;
using Ranges.Completion;
using Ranges.Sets;

namespace Ranges.Commands;

/// <summary>A cmdlet that reads rows which say who uses which values of a pool.</summary>
public abstract class UsesCommand : StoreInputCommand
{
    private RowTerms? _terms;

    private protected UsesCommand()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(PoolCompleter))]
    public object? Pool { get; set; }

    [Parameter(Position = 1)]
    public object? Range { get; set; }

    [Parameter(Position = 2)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(OwnerCompleter))]
    public string? Owner { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? OwnerProperty { get; set; }

    private protected string PoolName { get; private set; } = "";

    private protected List<Use> Uses { get; } = [];

    private protected override ColumnChoice ChooseColumns() =>
        base.ChooseColumns() with { Extra = RowTerms.OwnerColumn(OwnerProperty, Owner) };

    /// <summary>The terms of each row, but for its owner, which the reader finds.</summary>
    private protected virtual RowTerms CreateTerms() => new(new Terms { Owner = Owner }, null, null);

    /// <summary>What becomes the Data of a row's results.</summary>
    private protected virtual object? Keep(Row row) =>
        RangeSink.DataOf(row) is { } data ? ObjectModel.Current.Present(data) : null;

    private protected override void Begin()
    {
        if (!IsBound(nameof(Range)) && !Input.HasOtherInput)
            throw Options.Invalid("No ranges were given.", "Give them in -Range, through the pipeline or with -Path.");
        _terms = CreateTerms();
        PoolName = Access.NameOf(Pool);
        TakeKindOf(PoolName);
        Input.Begin(new CallbackSink(Note), Input.Given(nameof(Range), Range));
    }

    /// <summary>One row's ranges have one owner, so where they overlap each other they are merged.</summary>
    private void Note(Row row, ParsedRow parsed)
    {
        Run[] runs = parsed.Runs is [{ Series.IsCanonical: true } only]
            ? [only]
            : [.. SetContent.Of(parsed.AllRuns()).CanonicalRuns()];
        if (runs.Length > 0)
            Uses.Add(new Use(runs, _terms!.Of(row, parsed.Extra is null ? null : Quote.Invariant(parsed.Extra)), Keep(row)));
    }
}
