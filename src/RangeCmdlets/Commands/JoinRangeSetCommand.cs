using System.Management.Automation.Language;
using Ranges.Sets;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Join, "RangeSet")]
[OutputType(typeof(RangeSet))]
public sealed class JoinRangeSetCommand : FileCommand
{
    private readonly List<SetSink> _sets = [];
    private SetSink? _pipedRows;
    private object?[] _operands = [];

    [Parameter(Position = 0, ValueFromRemainingArguments = true)]
    [Alias("Set")]
    public object? Range { get; set; }

    [Parameter]
    public SetOperation Operation { get; set; }

    private protected override void Begin()
    {
        _operands = IsBound(nameof(Range)) ? Operands() : [];
        Array.ForEach(_operands, Session.Offer);
        Input.Preview(_operands);
        Input.OpenFile = file => Open(file.Name, isArgument: false);
        Input.Begin(source => Session.Open(source, new CallbackSink((row, parsed) => _pipedRows!.Accept(row, parsed))), null);
    }

    /// <summary>
    /// Beside other sets, what is piped in is one list. On its own, and always if it is a set, each item is a set.
    /// </summary>
    private protected override void Take(object? input)
    {
        object? value = ObjectModel.Current.Unwrap(input);
        if (value is not FileInfo
            && (value is RangeSet || Deserialized.Is(input, typeof(RangeSet)) || (_operands.Length == 0 && !Input.HasFiles)))
        {
            Open($"Input, item {_sets.Count + 1}", isArgument: false).ReadAll(input);
            return;
        }

        if (_pipedRows is null && value is not FileInfo)
            _sets.Add(_pipedRows = new SetSink(Session));
        Input.Take(input);
    }

    private protected override void Finish()
    {
        // An empty pipeline is an empty list, and still the first.
        if (Input.IsPiped && _sets.Count == 0)
            _sets.Add(new SetSink(Session));
        int number = 0;
        foreach (object? operand in _operands)
            Open($"-Range, set {++number}", isArgument: true).ReadAll(operand);
        Input.End();
        WriteObject(new RangeSet(SetAlgebra.Join(Operation, _sets.ConvertAll(set => set.Content))));
    }

    /// <summary>
    /// Each argument is a set. The items of a lone array are sets too, unless the other sets come from elsewhere and
    /// the items are only values or rows: $set | Join-RangeSet 80,443 has two sets, not three.
    /// </summary>
    private object?[] Operands()
    {
        ExpressionAst[]? typed = TypedArguments.ByPosition(MyInvocation);
        bool isWrapped = RemainingArguments.IsWrappedCollection(Range, MyInvocation, out object? collection);
        if (!isWrapped && Range is List<object> arguments && (typed?.Length ?? arguments.Count) == arguments.Count)
            return [.. arguments.Select((argument, index) => AsTyped(argument, typed is null ? [] : [typed[index]]))];
        object? restored = isWrapped ? AsTyped(collection, typed ?? []) : Input.Typed(Range);
        object?[]? items = ObjectModel.ItemsOf(ObjectModel.Current.Unwrap(restored))?.Cast<object?>().ToArray();
        return items is null || (Input.HasOtherInput && !items.Any(NamedLists.IsWhole)) ? [restored] : items;
    }

    private object? AsTyped(object? argument, ExpressionAst[] syntax) =>
        TypedText.Restore(argument, syntax, digitsAreText: Input.DigitsAreText);

    private RangeReader Open(string name, bool isArgument)
    {
        _sets.Add(new SetSink(Session));
        return Session.Open(
            isArgument ? Input.ArgumentSource(name) : new SourceOptions(name) { Columns = Input.Columns },
            _sets[_sets.Count - 1]);
    }
}
