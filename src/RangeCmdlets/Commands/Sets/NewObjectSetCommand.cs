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

    private protected override void Begin() =>
        _set = new ObjectSet(new MemberTable(Options.Column(Property, "-Property") is { } column ? KeyBy(column) : null, CaseSensitive, Weak));

    private protected override void Process()
    {
        object? input = MyInvocation.ExpectingInput ? InputObject : TypedText.Restore(InputObject, MyInvocation, digitsAreText: false);
        if (Deserialized.Is(input, typeof(ObjectSet)))
            input = ((PSObject)input!).Properties[nameof(ObjectSet.Members)].Value;
        if (Options.Separator(Separator, "-Separator") is { } separator)
            input = ObjectSet.Flatten(input).SelectMany(item => separator.Split(Quote.Invariant(item))).Where(item => item.Length > 0).ToArray();
        _set!.Add([input!]);
    }

    private protected override void Finish() => WriteObject(_set);

    /// <summary>A plain value is its own key, so that a member can be found by it. The function must not hold on to the cmdlet.</summary>
    private static Func<object, object?> KeyBy(Column column) => item =>
    {
        bool isPlain = ObjectRow.IsPlainValue(ObjectModel.Current.Unwrap(item));
        if (column.Compute is not null)
            return column.Compute(item) ?? (isPlain ? item : throw NoKey(column, item));
        return ObjectModel.Current.TryGetProperty(item, column.Name, out object? key) ? key : isPlain ? item : throw NoKey(column, item);
    };

    private static RangeException NoKey(Column column, object item) =>
        new(ErrorId.ColumnNotFound, $"{Quote.Of(item)} has no {Quote.Of(column.Name)}.", $"Its properties are {Quote.List(ObjectModel.Current.NamesOf(item))}.");
}
