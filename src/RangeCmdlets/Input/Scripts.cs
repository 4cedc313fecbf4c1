namespace Ranges.Input;

/// <summary>Calls users' script blocks. Any error in one stops the call, since a missing result would read as a blank.</summary>
internal static class Scripts
{
    /// <summary>The first argument is also $_.</summary>
    public static IList<PSObject> Invoke(ScriptBlock script, string name, params object?[] arguments) =>
        InvokeWith([], script, name, arguments);

    /// <summary>Nothing as null, one result as it is, several as an array.</summary>
    public static object? Evaluate(ScriptBlock script, string name, params object?[] arguments) =>
        EvaluateWith([], script, name, arguments);

    /// <summary>The same, with variables for the script block to see.</summary>
    public static object? EvaluateWith(IEnumerable<PSVariable> variables, ScriptBlock script, string name, object?[] arguments) =>
        InvokeWith(variables, script, name, arguments) switch
        {
            [] => null,
            [var only] => ObjectModel.Current.Unwrap(only),
            var several => several.Select(ObjectModel.Current.Unwrap).ToArray(),
        };

    private static System.Collections.ObjectModel.Collection<PSObject> InvokeWith(
        IEnumerable<PSVariable> variables, ScriptBlock script, string name, object?[] arguments)
    {
        try
        {
            return script.InvokeWithContext(
                null,
                [new PSVariable("_", arguments[0]), .. variables, new PSVariable("ErrorActionPreference", ActionPreference.Stop)],
                arguments);
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            string cause = (error as ActionPreferenceStopException)?.ErrorRecord?.Exception.Message ?? error.Message;
            throw new RangeException(
                ErrorId.ScriptFailed,
                $"{name} failed on {Quote.Of(arguments[0])}: {Quote.Printable(cause)}",
                "Correct the script block, or the input.",
                error);
        }
    }
}
