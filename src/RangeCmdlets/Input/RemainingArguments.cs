using Ranges.Hosting;

namespace Ranges.Input;

/// <summary>Makes a parameter that takes the remaining arguments hold the same in every PowerShell.</summary>
internal static class RemainingArguments
{
    /// <summary>
    /// Several arguments come in a List. PowerShell 7 passes a lone collection as it is, but Windows PowerShell puts
    /// that in a List too, where it would count as one argument.
    /// </summary>
    public static bool IsWrappedCollection(object? bound, InvocationInfo invocation, out object? collection)
    {
        collection = Edition.IsDesktop && bound is List<object> and [var only] && LanguagePrimitives.GetEnumerable(only) is not null ? only : null;

        // With no argument by position the parameter was named, and the List is the user's own.
        return collection is not null && TypedArguments.ByPosition(invocation) is not [];
    }

    /// <summary>
    /// The arguments one by one. PowerShell passes a misspelled parameter on as one of them, so that is refused here.
    /// </summary>
    /// <param name="bound">What the parameter holds.</param>
    /// <param name="invocation">The call.</param>
    /// <param name="typedCount">How many were typed, if that is known. It tells them from a List that is one argument.</param>
    public static object?[] Split(object? bound, InvocationInfo invocation, int? typedCount)
    {
        if (IsWrappedCollection(bound, invocation, out object? collection))
            return [collection];
        if (bound is not List<object> arguments)
            return [bound];
        if (arguments.Select(ObjectModel.Current.Unwrap).OfType<string>().FirstOrDefault(IsParameterName) is { } name)
        {
            throw Options.Invalid(
                $"There is no parameter {Quote.Of(name)}.", $"Get-Help {invocation.MyCommand.Name} lists them.");
        }

        return (typedCount ?? arguments.Count) == arguments.Count ? [.. arguments] : [bound];
    }

    private static bool IsParameterName(string text) => text is ['-', _, ..] && text.TrimEnd(':').Skip(1).All(char.IsLetter);
}
