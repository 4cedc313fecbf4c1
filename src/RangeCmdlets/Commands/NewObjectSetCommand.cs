using Ranges.Sets;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.New, "ObjectSet")]
[OutputType(typeof(ObjectSet))]
public sealed class NewObjectSetCommand : RangesCommand
{
    private ObjectSet? _set;

    [Parameter(Position = 0, ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Property { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Separator { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    public SwitchParameter Weak { get; set; }

    private protected override void Begin()
    {
        SerialisedDepth.Raise();
        _set = new ObjectSet(new MemberTable(ChooseKey(), CaseSensitive, Weak));
    }

    private protected override void Process()
    {
        object? input = MyInvocation.ExpectingInput
            ? InputObject
            : TypedText.Restore(InputObject, MyInvocation, digitsAreText: false);
        if (input is null && !MyInvocation.ExpectingInput && IsBound(nameof(InputObject)))
        {
            throw new RangeException(
                ErrorId.InvalidRange,
                "-InputObject is $null.",
                "Check the spelling of the variable. For an empty set, give @() or nothing.");
        }

        // A copy of a set must not lose the members that differ only in case.
        if (_set!.IsEmpty && Property is null && !IsBound(nameof(CaseSensitive)) && Deserialized.IsOrWas(input, typeof(ObjectSet))
            && PSObject.AsPSObject(input).Properties[nameof(ObjectSet.IsCaseSensitive)]?.Value is true)
        {
            _set = new ObjectSet(new MemberTable(null, caseSensitive: true, Weak));
        }

        if (Options.Separator(Separator, "-Separator") is { } separator)
            input = ObjectSet.Flatten(input).SelectMany(item => separator.Split(Quote.Invariant(item))).Where(item => item.Length > 0).ToArray();
        _set.Add([input!]);
    }

    private protected override void Finish() => WriteObject(_set);

    /// <summary>
    /// A plain value is its own key, so that a member can be found by it. The function must not hold on to the cmdlet.
    /// </summary>
    private static Func<object, object> KeyBy(Column column) => item =>
    {
        object? key = column.Compute?.Invoke(item);
        bool hasProperty = column.Compute is null
            ? ObjectModel.Current.TryGetProperty(item, column.Name, out key)
            : key is not null;
        if (!hasProperty && ObjectRow.IsPlainValue(ObjectModel.Current.Unwrap(item)))
            return item;

        // All objects with a blank key would count as one.
        return new Cell(ObjectModel.Current.Unwrap(key)).IsBlank ? throw NoKey(column, item, hasProperty) : key!;
    };

    private static RangeException NoKey(Column column, object item, bool isBlank) => new(
        ErrorId.ColumnNotFound,
        $"{Quote.Of(item)} has {(isBlank ? "a blank" : "no")} {Quote.Of(column.Name)}.",
        isBlank ? "Fill it in, or leave such objects out with Where-Object." : $"Its properties are {Quote.List(ObjectModel.Current.NamesOf(item))}.");

    private Func<object, object>? ChooseKey() => ObjectModel.Current.Unwrap(Property) is ScriptBlock script
        ? KeyBy(new Column($"{{{script}}}") { Compute = new KeptScript(script, "-Property", SessionState).Evaluate })
        : Options.Column(Property, "-Property") is { } column ? KeyBy(column) : null;
}
