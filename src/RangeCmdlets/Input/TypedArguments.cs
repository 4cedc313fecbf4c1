using System.Management.Automation.Language;
using System.Reflection;

namespace Ranges.Input;

/// <summary>Finds the syntax of a bound argument in the text of its call.</summary>
internal static class TypedArguments
{
    /// <summary>
    /// Statement came with PowerShell 7.4. It is the text of ScriptPosition, which Windows PowerShell has but hides.
    /// </summary>
    private static readonly PropertyInfo? s_statement = typeof(InvocationInfo).GetProperty("Statement")
        ?? typeof(InvocationInfo).GetProperty("ScriptPosition", BindingFlags.Instance | BindingFlags.NonPublic);

    /// <summary>The last statement that was parsed, since a loop calls with the same one again and again.</summary>
    private static volatile Tuple<string, CommandElementAst[]>? s_last;

    /// <summary>
    /// Usually one expression. None for a splatted argument, and several if two parameters hold the same object.
    /// </summary>
    public static IEnumerable<ExpressionAst> Of(object? argument, InvocationInfo invocation)
    {
        var arguments = Read(invocation);
        ExpressionAst[] positional = [.. arguments.Where(typed => typed.Parameter is null).Select(typed => typed.Syntax)];
        List<string> byPosition =
            PSObject.AsPSObject(invocation.BoundParameters).Properties["BoundPositionally"]?.Value as List<string> ?? [];
        foreach (string name in invocation.BoundParameters.Where(bound => bound.Value == argument && !IsNumeric(invocation, bound.Key))
            .Select(bound => bound.Key))
        {
            ExpressionAst? named = arguments.Find(typed => typed.Parameter == name).Syntax;
            int place = byPosition.IndexOf(name);
            if (named is not null)
            {
                yield return named;
            }
            else if (place >= 0 ? positional.Length == byPosition.Count : positional.Length == 1 && byPosition.Count == 0
                && TakesRemaining(invocation, name))
            {
                yield return positional[Math.Max(place, 0)];
            }
        }
    }

    /// <summary>The arguments that were given without a name; null if splatting hides some.</summary>
    public static ExpressionAst[]? ByPosition(InvocationInfo invocation) =>
        Elements(invocation) is var elements && (elements.Length == 0 || elements.Any(IsSplatted))
            ? null
            : [.. Read(invocation).Where(typed => typed.Parameter is null).Select(typed => typed.Syntax)];

    private static bool IsSplatted(CommandElementAst element) => element is VariableExpressionAst { Splatted: true };

    private static bool IsNumeric(InvocationInfo invocation, string name) =>
        invocation.MyCommand.Parameters.TryGetValue(name, out ParameterMetadata? parameter)
            && parameter.ParameterType.IsValueType;

    private static bool TakesRemaining(InvocationInfo invocation, string name) =>
        invocation.MyCommand.Parameters[name].Attributes.Any(
            attribute => attribute is ParameterAttribute { ValueFromRemainingArguments: true });

    private static List<(string? Parameter, ExpressionAst Syntax)> Read(InvocationInfo invocation)
    {
        var arguments = new List<(string?, ExpressionAst)>();
        string? waiting = null;
        foreach (CommandElementAst element in Elements(invocation).Where(element => !IsSplatted(element)))
        {
            if (element is ExpressionAst expression)
            {
                arguments.Add((waiting, expression));
                waiting = null;
            }
            else if (element is CommandParameterAst named
                && Resolve(invocation, named.ParameterName) is { SwitchParameter: false } parameter)
            {
                if (named.Argument is null)
                    waiting = parameter.Name;
                else
                    arguments.Add((parameter.Name, named.Argument));
            }
        }

        return arguments;
    }

    /// <summary>Null where the text is that of another command, as when a proxy function passes its arguments on.</summary>
    private static ParameterMetadata? Resolve(InvocationInfo invocation, string name)
    {
        try
        {
            return invocation.MyCommand.ResolveParameter(name);
        }
        catch (ParameterBindingException)
        {
            return null;
        }
    }

    private static string StatementOf(InvocationInfo invocation) => s_statement?.GetValue(invocation) switch
    {
        string text => text,
        IScriptExtent extent => extent.Text,
        _ => string.Concat((invocation.Line ?? "").Skip(invocation.OffsetInLine - 1)),
    };

    private static CommandElementAst[] Elements(InvocationInfo invocation)
    {
        string statement = StatementOf(invocation);
        if (s_last is { } last && last.Item1 == statement)
            return last.Item2;
        var command = Parser.ParseInput(statement, out _, out _).Find(node => node is CommandAst, searchNestedScriptBlocks: false) as CommandAst;
        CommandElementAst[] elements = [.. command?.CommandElements.Skip(1) ?? []];
        s_last = Tuple.Create(statement, elements);
        return elements;
    }
}
