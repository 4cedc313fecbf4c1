using System.Collections;
using Ranges.Completion;
using Ranges.Maps;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.New, "RangeMap")]
[OutputType(typeof(RangeMap))]
public sealed class NewRangeMapCommand : RangeInputCommand
{
    private RangeMap? _map;
    private MapBuilder? _builder;

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? ValueProperty { get; set; }

    [Parameter]
    public ConflictRule OnConflict { get; set; }

    [Parameter]
    public object? Default { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? ValueComparer { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Comparer { get; set; }

    private bool HasTextKeys => Characters.Is(Quote.Invariant(Kind).AsSpan(), KeyText.KindName);

    private protected override RangeKind? ChosenKind() => HasTextKeys ? null : base.ChosenKind();

    private protected override ColumnChoice ChooseColumns() =>
        base.ChooseColumns() with { Extra = Options.Column(ValueProperty, "-ValueProperty") ?? new Column("Value") { IsOptional = true } };

    private protected override void Begin()
    {
        SerialisedDepth.Raise();
        if (!Input.IsPiped)
            Start(Range);
    }

    private protected override void Process()
    {
        if (_map is null)
            Start(InputObject);
        base.Process();
    }

    private protected override void Take(object? input) => Input.Take(AsRows(input));

    private protected override void Finish()
    {
        if (_map is null)
            Start(null);
        Input.End();
        _builder!.Finish();
        _map!.KindIfAny = Session.Kind;
        WriteObject(_map);
    }

    /// <summary>Waits for the first input, since the copy of a map has that map's comparers unless it is given others.</summary>
    private void Start(object? first)
    {
        RangeMap? model = MapOf(first);
        Comparison<object>? keyOrder = Comparer is not null ? Comparers.ForKeys(Comparer, SessionState) : HasTextKeys ? KeyText.Alphabetical : model?.KeyOrder;
        if (keyOrder is not null && (OnConflict == ConflictRule.Narrowest || ChosenKind() is not null))
        {
            throw Options.Invalid(
                "Keys with no successor have no kind and no size.",
                "Leave out -Kind and -OnConflict Narrowest, or -Comparer.");
        }

        Func<object, object, bool>? equal = ValueComparer is not null ? Comparers.ForValues(new KeptScript(ValueComparer, "-ValueComparer", SessionState))
            : model is { HasValueComparer: true } ? model.Tree.AreEqual : null;
        _map = new RangeMap(keyOrder, equal) { Default = ObjectModel.Current.Unwrap(Default) };
        _builder = new MapBuilder(_map, OnConflict, this);
        (string, object?)? argument = Input.Given(nameof(Range), Range) is var (name, value) ? (name, AsRows(value)) : null;
        Input.Begin(
            source => keyOrder is null
                ? Session.Open(source, _builder)
                : new KeyReader(source, _map.Tree.Compare, (segment, row) => _builder.Add(segment, row), Session),
            argument);
    }

    private RangeMap? MapOf(object? input) =>
        Deserialized.IsOrWas(input, typeof(RangeMap)) ? (RangeMap?)Deserialized.Revive(input, Session.Kind) : null;

    /// <summary>A map stands for its entries, and so does a dictionary of range to value.</summary>
    private object? AsRows(object? input)
    {
        if (ObjectModel.Current.Unwrap(input) is IDictionary pairs && !Input.Columns.NamesRange && ValueProperty is null
            && !ColumnFinder.Recognizes(ObjectModel.Current.NamesOf(pairs), Input.Columns))
        {
            return pairs.Keys.Cast<object>()
                .Select(key => new Hashtable
                {
                    ["Range"] = key is IRanged or RangeSet ? key : TypedText.KeyOf(key, input!, MyInvocation),
                    ["Value"] = pairs[key],
                })
                .ToArray();
        }
        if (MapOf(input) is not { } map)
            return input;
        _map!.Default ??= map.Default;
        Session.Offer(map);
        return map.HasKeys && _map.HasKeys
            ? map.GetEntries()
                .Select(entry => new Hashtable { ["Start"] = entry.Start, ["End"] = entry.End, ["Value"] = entry.Value })
                .ToArray()
            : map;
    }
}
