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
}
