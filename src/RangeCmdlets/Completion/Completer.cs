using System.Collections;
using System.Management.Automation.Language;

namespace Ranges.Completion;

/// <summary>What the completers share: matching, quoting, and silence when the candidates cannot be had.</summary>
public abstract class Completer : IArgumentCompleter
{
    private protected Completer()
    {
    }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string typed = (wordToComplete ?? "").Trim('\'', '"');
        try
        {
            return [.. Candidates(commandName, parameterName, typed, fakeBoundParameters)
                .Where(name => name.Length > 0 && name.StartsWith(typed, StringComparison.OrdinalIgnoreCase) && Quote.Printable(name) == name)
                .Select(name => new CompletionResult(AsArgument(name), name, CompletionResultType.ParameterValue, name))];
        }
        catch (RangeException)
        {
            return [];
        }
    }

    private protected static SessionState Session =>
        (SessionState)ScriptBlock.Create("$ExecutionContext.SessionState").Invoke()[0].BaseObject;

    private protected static string? TextOf(IDictionary arguments, string name) =>
        ObjectModel.Current.Unwrap(arguments[name]) is { } value
            ? Quote.Invariant(value is object[] { Length: > 0 } several ? several[0] : value)
            : null;

    private protected abstract IEnumerable<string> Candidates(
        string command, string parameter, string typed, IDictionary arguments);

    private static string AsArgument(string name) => char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.')
        ? name
        : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
}
