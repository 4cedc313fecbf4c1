using System.Management.Automation.Language;

namespace Ranges.Input;

/// <summary>
/// Gives back what the user typed where PowerShell has altered an unquoted argument: it turns 007 into 7 and 0xFFFFFFFF
/// into -1, and splits 1,000 and web[01-03,07] at their commas.
/// </summary>
internal static class TypedText
{
    /// <summary>The last statement that was parsed, since a loop calls with the same one again and again.</summary>
    private static volatile Tuple<string, ExpressionAst[]>? s_last;

    /// <param name="argument">The argument as it was bound.</param>
    /// <param name="invocation">The call that it was typed in.</param>
    /// <param name="digitsAreText">Whether even plain digits mean something else than their decimal value.</param>
    public static object? Restore(object? argument, InvocationInfo invocation, bool digitsAreText)
    {
        object? value = ObjectModel.Current.Unwrap(argument);
        if (value is object[] items)
            return Array.Exists(items, MayBeAltered) ? RestoreList(items, invocation, digitsAreText) ?? argument : argument;
        if (!IsNumber(value))
            return argument;

        // A wrapped number prints as its token.
        if (argument is PSObject wrapper && wrapper.ToString() is var token && token != Quote.Invariant(value) && (token.IndexOf(',') < 0))
            return Spelling(token, value!, digitsAreText);
        return digitsAreText && Array.Exists(Typed(invocation), typed => typed is ConstantExpressionAst constant && constant.Value.Equals(value)) ? Quote.Invariant(value) : argument;
    }

    private static bool IsNumber(object? value) => value is int or long or double or decimal or uint or ulong or short or sbyte or byte or ushort or System.Numerics.BigInteger;

    private static bool MayBeAltered(object? item) => IsNumber(item) || (item is string text && text.Contains('['));

    /// <summary>Multipliers and type suffixes, as in 1kb and 5L, are meant as PowerShell reads them.</summary>
    private static object Spelling(string token, object value, bool digitsAreText) =>
        digitsAreText || Characters.IsDigit(token[token.Length - 1]) || (Characters.StartsWith(token.AsSpan(), "0x") && token.Skip(2).All(Uri.IsHexDigit)) ? token : value;

    private static object[]? RestoreList(object[] items, InvocationInfo invocation, bool digitsAreText)
    {
        ArrayLiteralAst[] matches = [.. Typed(invocation).OfType<ArrayLiteralAst>().Where(list => list.Elements.Count == items.Length
            && list.Elements.Select((element, index) => element is not ConstantExpressionAst constant || constant.Value.Equals(items[index])).All(same => same)
            && list.Elements.Any(element => element is ConstantExpressionAst))];
        if (matches.Length == 0)
            return null;
        if (matches.Any(match => match.Extent.Text != matches[0].Extent.Text && match.Elements.All(element => element is ConstantExpressionAst)))
            throw new RangeException(ErrorId.AmbiguousValue, $"PowerShell reads {Quote.Of(matches[0].Extent.Text)} and {Quote.Of(matches[1].Extent.Text)} alike.", "Put quotes round them.");

        var restored = new List<object>();
        for (int i = 0; i < items.Length; i++)
        {
            ExpressionAst element = matches[0].Elements[i];
            object item = element is ConstantExpressionAst && IsNumber(items[i]) ? Spelling(element.Extent.Text, items[i], digitsAreText) : items[i];
            if (i > 0 && restored[restored.Count - 1] is string before && item is string text && WasSplit(before, text, matches[0].Elements[i - 1], element))
                restored[restored.Count - 1] = before + "," + text;
            else
                restored.Add(item);
        }

        // Numbers that were typed plainly stay numbers, for kinds and keys that tell the two apart.
        return !digitsAreText && restored.Count == items.Length && restored.Select((item, index) => Quote.Invariant(item) == Quote.Invariant(items[index])).All(same => same) ? null : [.. restored];
    }

    private static bool WasSplit(string before, string text, ExpressionAst left, ExpressionAst right) =>
        before.LastIndexOf('[') > before.LastIndexOf(']')
        || (IsBare(left) && IsBare(right) && right.Extent.StartOffset == left.Extent.EndOffset + 1 && text.Length > 0
            && NumberText.ContinuesGroupedNumber($"{before},{text}".AsSpan(), before.Length + 1) >= 0);

    private static bool IsBare(ExpressionAst element) => element is ConstantExpressionAst and not StringConstantExpressionAst { StringConstantType: not StringConstantType.BareWord };

    /// <summary>The arguments of the call, as syntax.</summary>
    private static ExpressionAst[] Typed(InvocationInfo invocation)
    {
        // Statement came with PowerShell 7.4; before that, only the first line of a call is known.
        string line = invocation.Line ?? "";
        string statement = typeof(InvocationInfo).GetProperty("Statement")?.GetValue(invocation) as string ?? line.Substring(Math.Min(Math.Max(invocation.OffsetInLine - 1, 0), line.Length));
        if (s_last is { } last && last.Item1 == statement)
            return last.Item2;
        var command = Parser.ParseInput(statement, out _, out _).Find(node => node is CommandAst, searchNestedScriptBlocks: false) as CommandAst;
        ExpressionAst[] arguments = [.. command?.CommandElements.Skip(1).Select(element => element is CommandParameterAst named ? named.Argument : element).OfType<ExpressionAst>() ?? []];
        s_last = Tuple.Create(statement, arguments);
        return arguments;
    }
}
