using System.Collections;
using System.Collections.Specialized;
using System.Management.Automation.Language;

namespace Ranges.Input;

/// <summary>
/// Gives back what the user typed where PowerShell has altered an unquoted argument: it turns 007 into 7 and 0xFFFFFFFF
/// into -1, and splits 1,000 and web[01-03,07] at their commas.
/// </summary>
internal static class TypedText
{
    /// <param name="argument">The argument as it was bound.</param>
    /// <param name="invocation">The call that it was typed in.</param>
    /// <param name="digitsAreText">Whether even plain digits mean something else than their decimal value.</param>
    /// <param name="namesLists">Whether a dictionary's values are lists, and not cells of a row that must stay as they are.</param>
    public static object? Restore(object? argument, InvocationInfo invocation, bool digitsAreText, bool namesLists = false)
    {
        object? value = ObjectModel.Current.Unwrap(argument);

        // A wrapped number prints as its token, even after it has passed through a function's parameter.
        if (IsNumber(value) && argument is PSObject wrapper && wrapper.ToString() is var token
            && token != Quote.Invariant(value) && token.IndexOf(',') < 0)
        {
            return Spelling(token, value!, digitsAreText);
        }

        bool mayBeAltered = value is IDictionary ? namesLists : value is object[] items ? Array.Exists(items, MayBeAltered) : digitsAreText && IsNumber(value);
        return mayBeAltered ? Restore(argument, TypedArguments.Of(argument, invocation), digitsAreText) : argument;
    }

    /// <summary>The same for an argument whose syntax is known, or is one of a few.</summary>
    public static object? Restore(object? argument, IEnumerable<ExpressionAst> candidates, bool digitsAreText) => candidates
        .Select(syntax => Restore(argument, syntax, digitsAreText))
        .FirstOrDefault(restored => restored != argument) ?? argument;

    /// <summary>The typed spelling of a key of a dictionary that was written out in the call, as in @{ 007 = 'a' }.</summary>
    public static string KeyOf(object key, object dictionary, InvocationInfo invocation) => !IsNumber(key) ? Quote.Invariant(key) : Quote.Invariant(Restore(
        key,
        TypedArguments.Of(dictionary, invocation).Select(Inner).OfType<HashtableAst>().SelectMany(table => table.KeyValuePairs).Select(pair => pair.Item1),
        digitsAreText: false));

    private static bool IsNumber(object? value) =>
        value is int or long or double or decimal or uint or ulong or short or sbyte or byte or ushort or System.Numerics.BigInteger;

    private static bool MayBeAltered(object? item) =>
        IsNumber(item) || item is object[] || (item is string text && text.Contains('['));

    /// <summary>Multipliers and type suffixes, as in 1kb and 5L, are meant as PowerShell reads them.</summary>
    private static object Spelling(string token, object value, bool digitsAreText) =>
        digitsAreText || Characters.IsDigit(token[token.Length - 1])
            || (Characters.StartsWith(token.AsSpan(), "0x") && token.Skip(2).All(Uri.IsHexDigit))
            ? token
            : value;

    /// <summary>
    /// Gives the very same object if nothing was altered. Numbers typed plainly stay numbers, for keys that tell them
    /// from text.
    /// </summary>
    private static object? Restore(object? argument, ExpressionAst? syntax, bool digitsAreText) => (ObjectModel.Current.Unwrap(argument), Inner(syntax)) switch
    {
        (var value, ConstantExpressionAst constant)
            when IsNumber(value) && constant.Value.Equals(value)
                && (digitsAreText || constant.Extent.Text != Quote.Invariant(value)) =>
            Spelling(constant.Extent.Text, value!, digitsAreText),
        (object[] items, ArrayLiteralAst list) when list.Elements.Count == items.Length =>
            RestoreList(items, list, digitsAreText) ?? argument,
        (object[] { Length: 1 } one, ConstantExpressionAst constant)
            when Restore(one[0], constant, digitsAreText) is var item && item != one[0] =>
            new[] { item },
        (IDictionary lists, HashtableAst table) => RestoreLists(lists, table, digitsAreText),
        _ => argument,
    };

    /// <summary>Looks through ( ), @( ) and [ordered].</summary>
    private static ExpressionAst? Inner(ExpressionAst? syntax) => syntax switch
    {
        ParenExpressionAst paren => Inner(paren.Pipeline.GetPureExpression()),
        ArrayExpressionAst { SubExpression.Statements: [PipelineAst only] } => Inner(only.GetPureExpression()),
        ConvertExpressionAst { Child: HashtableAst table } => table,
        _ => syntax,
    };

    private static IDictionary RestoreLists(IDictionary lists, HashtableAst table, bool digitsAreText)
    {
        IDictionary restored = lists is Hashtable ? new Hashtable() : new OrderedDictionary();
        foreach (DictionaryEntry list in lists)
        {
            StatementAst? typed = table.KeyValuePairs.FirstOrDefault(pair => pair.Item1 is ConstantExpressionAst name && name.Value.Equals(list.Key))?.Item2;
            restored.Add(list.Key, Restore(list.Value, (typed as PipelineAst)?.GetPureExpression(), digitsAreText));
        }

        return restored;
    }

    private static object? RestoreList(object?[] items, ArrayLiteralAst list, bool digitsAreText)
    {
        if (MayBeGroupedRange(list))
            return list.Extent.Text;
        var restored = new List<object?>();
        for (int i = 0; i < items.Length; i++)
        {
            object? item = Restore(items[i], list.Elements[i], digitsAreText);
            if (i > 0 && WasSplit(restored[restored.Count - 1], item, list.Elements[i - 1], list.Elements[i]))
                restored[restored.Count - 1] = $"{Quote.Invariant(restored[restored.Count - 1])},{Quote.Invariant(item)}";
            else
                restored.Add(item);
        }

        return restored.Count == items.Length && restored.Select((item, index) => item == items[index]).All(same => same) ? null
            : restored.Count == 1 && items.Length > 1 ? restored[0]
            : restored.ToArray();
    }

    /// <summary>Whether a bare list has something like 524,288-589,823 in it, which only its whole text shows.</summary>
    private static bool MayBeGroupedRange(ArrayLiteralAst list)
    {
        IScriptExtent whole = list.Extent;
        return whole.Text.All(c => Characters.IsDigit(c) || c is ',' or '-') && list.Elements.Any(element =>
            GroupedRange.Around(whole.Text.AsSpan(), element.Extent.StartOffset - whole.StartOffset, element.Extent.Text.Length) is not null);
    }

    private static bool WasSplit(object? first, object? second, ExpressionAst left, ExpressionAst right) =>
        (Quote.Invariant(first is string || IsNumber(first) ? first : null),
            Quote.Invariant(second is string || IsNumber(second) ? second : null)) is ({ Length: > 0 } before, { Length: > 0 } text)
        && (before.LastIndexOf('[') > before.LastIndexOf(']')
            || (IsBare(left) && IsBare(right) && right.Extent.StartOffset == left.Extent.EndOffset + 1
                && NumberText.ContinuesGroupedNumber($"{before},{text}".AsSpan(), before.Length + 1) >= 0));

    private static bool IsBare(ExpressionAst element) =>
        element is ConstantExpressionAst and not StringConstantExpressionAst { StringConstantType: not StringConstantType.BareWord };
}
