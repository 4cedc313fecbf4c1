namespace Ranges.Commands;

[Cmdlet(VerbsCommon.New, "RangeKind", DefaultParameterSetName = "List")]
[OutputType(typeof(RangeKind))]
public sealed class NewRangeKindCommand : RangesCommand
{
    private readonly List<string> _values = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Name { get; set; } = "Custom";

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = "List")]
    public object[] Value { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = "Script")]
    public ScriptBlock? ToOrdinal { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = "Script")]
    public ScriptBlock? FromOrdinal { get; set; }

    [Parameter(ParameterSetName = "Script")]
    public long Minimum { get; set; } = long.MinValue;

    [Parameter(ParameterSetName = "Script")]
    public long Maximum { get; set; } = long.MaxValue;

    private protected override void Process() =>
        _values.AddRange(ObjectSet
            .Flatten(MyInvocation.ExpectingInput ? Value : TypedText.Restore(Value, MyInvocation, digitsAreText: false))
            .Select(Quote.Invariant));

    private protected override void Finish()
    {
        if (KindCatalog.Find(Name) is not null || Name.ToUpperInvariant() is "TEXT" or "KEY" || !char.IsLetter(Name[0])
            || !Name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or ' '))
        {
            throw Options.Invalid(
                $"-Name: {Quote.Of(Name)} cannot name a kind of your own.",
                "Use letters and digits, and no name of a built-in kind.");
        }
        WriteObject(ToOrdinal is null
            ? new ListKind(Name, _values)
            : new ScriptKind(Name, Calling(ToOrdinal, "-ToOrdinal"), Calling(FromOrdinal!, "-FromOrdinal"), Minimum, Maximum));
    }

    private Func<object, object?> Calling(ScriptBlock script, string name) => new KeptScript(script, name, SessionState).Evaluate;
}
